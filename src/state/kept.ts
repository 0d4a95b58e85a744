import { identify } from '../core/edit/identity';
import type { Case } from '../core/model/case';
import './planning';
import './drawing';
import './outages';
import './plan';
import './runs';
import './sample';
import './schedule';
import './study';
import './sweep';
import './year-study';
import type { Original } from './storage/original';
import type { Kept } from './storage/record';
import { stepWithin, useWorkspace } from './workspace';
import type { Workspace } from './workspace';
import { readParts, recordPart, writeParts } from './record/part';
import type { CaseRecord } from './record/store';

interface CaseOrigin {
  /** The case as it was last read from a file or saved to one; null if it came from storage with edits. */
  readonly saved: Case | null;
  /** The other program's file that it was read from. */
  readonly original: Original | undefined;
}

/** Storage holds these, like the draft, beside the parts. */
export const useOrigin = recordPart<CaseOrigin>('origin', {
  fresh: { saved: null, original: undefined },
  fields: { saved: 'transient', original: 'transient' },
  follow: null,
});

/** Whether a case's data differs from its file. */
export function hasEdits(record: CaseRecord): boolean {
  return useOrigin.of(record).saved !== useWorkspace.of(record).draft.case;
}

export function toKept(record: CaseRecord): Kept {
  const { draft, locked, scenario } = useWorkspace.of(record);
  return {
    case: draft.case,
    open: draft.open,
    locked,
    scenario,
    edited: hasEdits(record),
    parts: writeParts(record, 'all'),
    original: useOrigin.of(record).original,
  };
}

/** A case with phases starts with rules of its own, and only it has controls. */
function rulesFor({ case: source, parts }: Kept, read: Workspace): Partial<Workspace> {
  const step = stepWithin(source, read.step);
  if (!source.circuit) return { controls: undefined, step };
  return {
    limits: parts[useWorkspace.partName] ? read.limits : 'no-worse',
    controls: read.controls ?? 'held',
    step,
  };
}

export function fromKept(kept: Kept, wanted: 'all' | 'linked'): CaseRecord {
  const { case: source, open, locked, scenario, edited, original } = kept;
  const record = { life: new AbortController(), parts: readParts(kept.parts, wanted) };
  const draft = { case: source, open, identity: identify(source) };
  const workspace = { ...useWorkspace.of(record), ...rulesFor(kept, useWorkspace.of(record)) };
  return {
    ...record,
    parts: {
      ...record.parts,
      [useWorkspace.partName]: { ...workspace, draft, original: source, locked, scenario },
      [useOrigin.partName]: { saved: edited ? null : source, original },
    },
  };
}
