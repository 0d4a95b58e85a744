import { localised } from '../../words/locale';
import { en } from './tableText.en';
import { pt } from './tableText.pt';

export const text = localised(en, pt);
