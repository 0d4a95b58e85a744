/** Starts and stops the studies of faults. Each kind runs once at a time for a case, beside the others. */
import type { Case } from '../core/model/case';
import { USUAL_THREADS } from '../core/run/options';
import { EMPTY_FRONT, foldFront } from '../core/studies/outages/front-fold';
import type { Restoration } from '../core/studies/outages/types';
import { failureOf } from '../worker/failure';
import { startJob } from '../worker/pool';
import type { JobHandle } from '../worker/pool';
import { useOutages } from './outages';
import type {
  AllFaultsRun,
  FaultsOfState,
  FrontRun,
  IndicesRun,
  OutagePart,
  OutageWork,
  RestoreRun,
} from './outages';
import { jobOf } from './record/jobs';
import { useWorkspace } from './workspace';

/** How long a restoration that is stopped has to hand in its best so far, before its worker is ended. */
const GRACE_MS = 3000;
/** Fewer branches than this are not worth starting another worker for. */
const BRANCHES_A_WORKER = 40;

/** However many workers report, N-1 is drawn again no more often than this. */
const REDRAW_MS = 500;

const JOBS = {
  restore: jobOf(useOutages),
  all: jobOf(useOutages),
  indices: jobOf(useOutages),
  front: jobOf(useOutages),
};

type RunOf<Part extends OutagePart> = NonNullable<OutageWork[Part]>;

/** `abandon` is for a job whose `stop` takes time. */
type OutageHandle = JobHandle<unknown> & { readonly abandon?: () => void };

function start<Part extends OutagePart>(
  part: Part,
  options: RunOf<Part>['options'],
  first: RunOf<Part>['found'],
  begin: (source: Case, show: (found: RunOf<Part>['found']) => void) => OutageHandle,
): void {
  const source = useWorkspace.getState().draft.case;
  JOBS[part].start((set) => {
    let run = { case: source, options, running: true, found: first };
    let isHeard = true;
    function change(to: object): void {
      run = { ...run, ...to };
      if (isHeard) set({ [part]: run });
    }
    change({});
    const { done, stop, abandon = stop } = begin(source, (found) => change({ found }));
    done.then(
      () => change({ running: false }),
      (error: unknown) => {
        abandon();
        change({ running: false, failure: failureOf(error) });
      },
    );
    return {
      stop,
      abandon() {
        isHeard = false;
        abandon();
      },
    };
  });
}

export function stopOutageJob(part: OutagePart): void {
  JOBS[part].stop();
}

function merged<Found extends object>(found: Found, events: readonly Partial<Found>[]): Found {
  return Object.assign({}, found, ...events);
}

export function startRestore(options: RestoreRun['options']): void {
  start('restore', options, {}, (source, show) => {
    const stopChannel = `openpoint-stop-${Math.random()}`;
    const job = { case: source, options, stopChannel };
    const { done, stop: abandon } = startJob<'restore', RestoreRun['found']>(
      { kind: 'restore', job },
      {},
      merged,
      show,
    );
    function stop(): void {
      const channel = new BroadcastChannel(stopChannel);
      channel.postMessage(null);
      channel.close();
      setTimeout(abandon, GRACE_MS);
    }
    return { done, stop, abandon };
  });
}

/** Each state's faults are dealt among its share of the cores. */
export function startAllFaults(options: AllFaultsRun['options']): void {
  const { other, ...rules } = options;
  const opens = other ? [undefined, other.open] : [undefined];
  const states = opens.map((open) => ({ open, asked: 0, faults: [] as Restoration[] }));
  const soFar = (): FaultsOfState[] =>
    states.map(({ open, asked, faults }) => ({ open, asked, faults: [...faults] }));
  start('all', options, soFar(), (source, show) => {
    const cores = Math.min(navigator.hardwareConcurrency || 1, USUAL_THREADS);
    const parts = Math.ceil(Math.min(cores / opens.length, source.branches.length / BRANCHES_A_WORKER)) || 1;
    let timer: ReturnType<typeof setTimeout> | undefined;
    function redraw(): void {
      clearTimeout(timer);
      timer = undefined;
      show(soFar());
    }
    const handles = states.flatMap((state) =>
      Array.from({ length: parts }, (_, part) =>
        startJob(
          { kind: 'outages', job: { case: source, options: { ...rules, open: state.open }, part, parts } },
          null,
          () => null,
          (_none, [{ asked, faults }]) => {
            state.asked = asked;
            for (const fault of faults) state.faults.push(fault);
            timer ??= setTimeout(redraw, REDRAW_MS);
          },
        ),
      ),
    );
    return {
      done: Promise.all(handles.map(({ done }) => done)).finally(redraw),
      stop: () => handles.forEach(({ stop }) => stop()),
    };
  });
}

export function startIndices(options: IndicesRun['options']): void {
  start('indices', options, {}, (source, show) =>
    startJob<'indices', IndicesRun['found']>(
      { kind: 'indices', job: { case: source, options } },
      {},
      merged,
      show,
    ),
  );
}

export function startFront(options: FrontRun['options']): void {
  start('front', options, EMPTY_FRONT, (source, show) =>
    startJob({ kind: 'front', job: { case: source, options } }, EMPTY_FRONT, foldFront, show),
  );
}
