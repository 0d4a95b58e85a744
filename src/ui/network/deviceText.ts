import { localised } from '../../words/locale';
import { en } from './deviceText.en';
import { pt } from './deviceText.pt';

export const text = localised(en, pt);
