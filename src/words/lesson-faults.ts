/** Importing this gives `describeFault` the words for why a lesson cannot be taught. */
import { localised } from './common/locale';
import * as en from './en/lesson-faults';
import { addFaultWords } from './faults';
import * as pt from './pt/lesson-faults';

addFaultWords(localised(en.FAULTS, pt.FAULTS));
