import { localised } from '../../words/common/locale';
import { labelScenariosBy } from '../../words/common/scenario-names';
import { scenarioLabel } from '../kit/bundled';
import { en } from './text.en';
import { pt } from './text.pt';

// A run's words name scenarios, on every view that shows one.
labelScenariosBy(scenarioLabel);

export const text = localised(en, pt);
