/** The words of `text`, and those of the dialog that saves and shares. The first screen must not import this. */
import { localised } from '../../words/common/locale';
import { en } from './full-text.en';
import { pt } from './full-text.pt';

export const text = localised(en, pt);
