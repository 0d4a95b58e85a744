import { localised } from '../../../words/common/locale';
import { en } from './words.en';
import { pt } from './words.pt';

/** The lessons' own prose. Every figure in it is an argument, so that it comes from the solver. */
export const words = localised(en, pt);
