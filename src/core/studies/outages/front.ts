/** Loss against reliability: the states near the least loss, each judged by all its faults. */
import type { Solver } from '../../lp/solver';
import type { Case, Topology } from '../../model/case';
import { InputError } from '../../model/faults';
import { readState, stateOf } from '../../model/ids';
import type { Closed } from '../../model/network';
import { checkNumber } from '../../model/option-checks';
import { withEnds } from '../../model/state';
import type { SwitchState } from '../../model/state';
import { Clock } from '../../run/clock';
import { rulesOf } from '../../run/options';
import type { SolveOptions } from '../../run/options';
import type { Context } from '../../run/run';
import { flow } from '../flow';
import { checkPrices } from '../plan/saving';
import { solveSteps } from '../solve';
import { reliabilityDataOf } from './data';
import type { ReliabilityData } from './data';
import { EMPTY_FRONT, foldFront } from './front-fold';
import { sharingRestorer } from './front-shared';
import type { FrontEvent, FrontOptions, FrontPoint, FrontResult } from './front-types';
import { IndexSum } from './indices';
import { effectsOf, RESTORERS } from './indices-effects';
import type { Restorer } from './indices-effects';
import { checkReliabilityOptions, failingIn } from './indices-run';
import { DEFAULT_SWITCHING_HOURS } from './indices-types';
import { OutageSetting } from './setting';
import type { Stopped } from './types';

export interface FrontContext extends Pick<Context, 'solver' | 'stopped' | 'crew'> {
  readonly emit: (event: FrontEvent) => void;
}

/** Of the time that is left: what the search for the list may take, and what one state may. */
const LIST_SHARE = 0.5;
const STATE_SHARE = 0.25;

/** The search that lists the states, under the normal limits. A crew for the front is made with these. */
export function listOptionsOf(options: FrontOptions): SolveOptions {
  const { within, gap, distinct, threads } = options;
  return { ...rulesOf(options), within, gap, distinct, threads };
}

/** Judges states of one case, which it compiles once. */
class StateJudge {
  /** The listed states. */
  ahead: readonly SwitchState[] = [];
  private readonly source: Case;
  private readonly options: FrontOptions;
  private readonly solver: Solver;
  private shared?: { setting: OutageSetting; data: ReliabilityData; restorer: Restorer };

  constructor(source: Case, options: FrontOptions, solver: Solver) {
    this.solver = solver;
    this.source = source;
    this.options = options;
  }

  get defaults(): ReliabilityData['defaults'] | undefined {
    return this.shared?.data.defaults;
  }

  /** Without `open`, it is today's. */
  settingOf(open?: Topology): OutageSetting {
    const setting = new OutageSetting(
      this.source,
      { ...this.options, open },
      this.solver,
      this.shared?.setting,
    );
    if (!this.shared) {
      const data = reliabilityDataOf(setting.network.case, this.options);
      const restorer =
        this.options.transfer === 'unlimited'
          ? RESTORERS.unlimited
          : sharingRestorer(setting, data, { ahead: () => this.closedAhead(setting) });
      this.shared = { setting, data, restorer };
    }
    return setting;
  }

  private closedAhead({ network }: OutageSetting): Closed[] {
    return this.ahead.map((state) => readState(network, withEnds(state)).decision.closed);
  }

  /** Null if it was stopped first. */
  *judge(
    setting: OutageSetting,
    objectiveKw: number,
    seconds: number,
    stopped: Stopped,
  ): Generator<void, FrontPoint | null> {
    const { data, restorer } = this.shared!;
    const { network, outages, loadings } = setting;
    const effects = yield* effectsOf(setting, failingIn(setting, data), { restorer, seconds, stopped });
    if (stopped()) return null;
    const state = stateOf(network, outages.start);
    const supplied = Array.from(outages.forest.position, (place) => place >= 0);
    const hours = this.options.switchingHours ?? DEFAULT_SWITCHING_HOURS;
    const { totals } = new IndexSum(network.case, data, { open: state.open, supplied }, effects, hours);
    const switchings = outages.start.closed.filter((closed, e) => closed !== network.today[e]).length;
    return { ...state, objectiveKw, lossKw: objectiveKw / loadings.length, switchings, ...totals };
  }
}

/** Null where today's state is not radial. */
function todaySetting(judge: StateJudge): OutageSetting | null {
  try {
    return judge.settingOf();
  } catch (error) {
    const code = error instanceof InputError ? error.faults[0].code : undefined;
    if (code === 'outage-in-loop' || code === 'outage-unfed') return null;
    throw error;
  }
}

function todayLossKw(source: Case, options: FrontOptions): number | null {
  const { scenarios } = flow(source, rulesOf(options));
  return scenarios.every(({ converged }) => converged)
    ? scenarios.reduce((sum, { lossKw }) => sum + (lossKw ?? 0), 0)
    : null;
}

/** Emits today's point, the list, and each state in turn, least loss first. Throws InputError. */
export function* frontSteps(
  source: Case,
  options: FrontOptions,
  context: FrontContext,
): Generator<void, FrontResult> {
  checkReliabilityOptions(options);
  checkPrices(options);
  checkNumber('within', options.within ?? NaN, 'not-negative');
  const clock = new Clock(options.timeLimitSeconds ?? Infinity, undefined, context.stopped);
  const stopped = (): boolean => clock.interruption !== null;
  const events: FrontEvent[] = [];
  const emit = (event: FrontEvent): void => {
    events.push(event);
    context.emit(event);
  };
  const judge = new StateJudge(source, options, context.solver);
  const today = todaySetting(judge);
  emit({ type: 'started', defaults: judge.defaults ?? reliabilityDataOf(source, options).defaults });
  const lossKw = today && todayLossKw(source, options);
  if (today && lossKw !== null) {
    const point = yield* judge.judge(today, lossKw, clock.secondsLeft * STATE_SHARE, stopped);
    if (point) emit({ type: 'today', point });
  }

  const timeLimitSeconds = options.timeLimitSeconds && Math.max(clock.secondsLeft * LIST_SHARE, 1e-3);
  const listing = { ...listOptionsOf(options), timeLimitSeconds };
  const {
    status,
    reason,
    best = [],
  } = yield* solveSteps(source, listing, { ...context, emit: () => undefined });
  emit({ type: 'listed', list: { status, reason, count: best.length } });
  judge.ahead = best;
  for (const state of best) {
    if (stopped()) break;
    const setting = judge.settingOf(withEnds(state));
    const point = yield* judge.judge(setting, state.objectiveKw, clock.secondsLeft * STATE_SHARE, stopped);
    if (point) emit({ type: 'judged', point });
  }
  return foldFront(EMPTY_FRONT, events);
}
