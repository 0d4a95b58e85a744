import { localised } from '../../../words/common/locale';
import { en } from './few-nodes.en';
import { pt } from './few-nodes.pt';

export const words = localised(en, pt);
