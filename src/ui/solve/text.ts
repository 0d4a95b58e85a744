import { localised } from '../../words/locale';
import { labelScenariosBy } from '../../words/scenario-names';
import { scenarioLabel } from '../shell/bundled';
import { en } from './text.en';
import { pt } from './text.pt';

// A run's words name scenarios, on every view that shows one.
labelScenariosBy(scenarioLabel);

export const text = localised(en, pt);
