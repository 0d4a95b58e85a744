import { localised } from '../../../words/common/locale';
import { en } from './text.en';
import { pt } from './text.pt';

export const text = localised(en, pt);
