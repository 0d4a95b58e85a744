/** The words of `text`, and those of results and folded fields. The first screen must not import this. */
import { localised } from '../../words/common/locale';
import { en } from './full-text.en';
import { pt } from './full-text.pt';

export const text = localised(en, pt);
