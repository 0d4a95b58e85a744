import { localised } from '../../../words/common/locale';
import { en } from './moved.en';
import { pt } from './moved.pt';

export const movedText = localised(en, pt);
