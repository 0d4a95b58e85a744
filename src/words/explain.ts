/** Faults as the app shows them: with the screen's words for fields and methods, and no program's own message. */
import type { Fault } from '../core/model/faults';
import type { RunFailure } from '../core/run/attempt';
import { METHOD_NAMES } from '../core/run/options';
import { explain as en } from './en/explain';
import { describeFault, describePlace } from './faults';
import { localised } from './common/locale';
import { explain as pt } from './pt/explain';
import { claimWords } from './rules';

const words = localised(en, pt);

/** One step of a path such as `scenarios["peak"].buses[3].pKw`: a name, with an index or a quoted id. */
const STEP = /([\w-]+)(?:\[(\d+|"(?:[^"\\]|\\.)*")\])?/g;

function nameIn(names: Readonly<Record<string, string>>, key: string): string[] {
  return Object.hasOwn(names, key) ? [names[key]] : [];
}

/** A step that has no name on the screen is left out. */
function describeField(field: string): string {
  const steps = [...field.matchAll(STEP)].flatMap(({ 1: name, 2: key }) =>
    key
      ? nameIn(words.items, name).map((item) =>
          key.startsWith('"') ? `${item} ${key}` : words.nth(item, Number(key) + 1),
        )
      : nameIn(words.fields, name),
  );
  return steps.join(', ').replace(/^./, (first) => first.toUpperCase());
}

function methodName(method: string): string {
  return claimWords.methods[METHOD_NAMES.find((name) => name === method) ?? 'benders'];
}

function describeCause(fault: Fault): string {
  if (fault.code === 'unreadable' || fault.code === 'not-json') return words[fault.code];
  if (fault.code === 'cannot-place' || fault.code === 'only-sum' || fault.code === 'only-method')
    return words[fault.code](methodName(fault.method));
  return describeFault({ ...fault, place: undefined });
}

/** A place in a file keeps the file's own words, by which its author finds it. */
export function explainFault(fault: Fault): string {
  const { file, field = '' } = fault.place ?? {};
  const place = file === undefined ? describeField(field) : describePlace(fault.place);
  return [place, describeCause(fault)].filter(Boolean).join(': ');
}

/** What a parser or the system said, which `explainFault` leaves out. */
export function detailOf(fault: Fault): string {
  return fault.code === 'unreadable' || fault.code === 'not-json' ? fault.cause : '';
}

/** Plain sentences. What the solver itself said is left out. */
export function describeFailure(failure: RunFailure): string[] {
  return failure.kind === 'input' ? failure.faults.map(explainFault) : [claimWords.failures[failure.kind]];
}
