import { localised } from '../../../words/common/locale';
import { en } from './best.en';
import { pt } from './best.pt';

export const bestText = localised(en, pt);
