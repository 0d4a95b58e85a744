/** What today's state makes of each step, kept so that memory does not grow with nodes × steps. */
import type { Loading } from '../../model/loading';
import type { ControlState, PhaseDemand } from '../../powerflow/phases/phase-flow';
import type { MovedLimit } from '../limits/report';
import { MovedLimits } from '../slave/no-worse';
import type { TodayReach } from './limits';

/** One scenario, with what today's state makes of it. */
export interface PhaseScenario {
  readonly demand: PhaseDemand;
  /** Where the controls are held, or with `on` where they start from. */
  readonly controls: ControlState;
  readonly hunting: boolean;
  readonly today: TodayReach;
  readonly movedLimits: readonly MovedLimit[];
}

interface SettledStep extends Pick<PhaseScenario, 'controls' | 'hunting'> {
  /** Pairs of a limit's place in `keys` and the value that it is moved to. */
  readonly moved: Float64Array;
}

/** Whole steps are kept for so many nodes in all. */
const MOST_NODES_KEPT = 100_000;

/** The fewest are enough for the steps that guide a search. */
const STEPS_KEPT = { fewest: 8, most: 64 };

/** Settles each step when it is first asked for, and builds its demand again whenever that was not kept. */
export class SettledSteps {
  private readonly loadings: readonly Loading[];
  private readonly settle: (loading: Loading) => PhaseScenario;
  private readonly demandOf: (loading: Loading) => PhaseDemand;
  private readonly settled = new Map<Loading['step'], SettledStep>();
  private readonly kept = new Map<Loading['step'], PhaseScenario>();
  private readonly keys: string[] = [];
  private readonly places = new Map<string, number>();
  private readonly moved: MovedLimits;
  /** By node: today's voltage in the first step that has a solution. It tells a dark phase in every step. */
  private supplyPu: Float64Array = new Float64Array(0);

  constructor(
    loadings: readonly Loading[],
    settle: SettledSteps['settle'],
    demandOf: SettledSteps['demandOf'],
  ) {
    this.loadings = loadings;
    this.settle = settle;
    this.demandOf = demandOf;
    this.moved = new MovedLimits(loadings);
    for (const loading of loadings) if (!this.supplyPu.some((vPu) => vPu > 0)) this.first(loading, true);
  }

  /** Of the steps that have been settled so far. */
  get movedSoFar(): MovedLimit[] {
    return this.moved.list;
  }

  settleAll(): this {
    for (const loading of this.loadings) if (!this.settled.has(loading.step)) this.first(loading);
    return this;
  }

  of(loading: Loading): PhaseScenario {
    const known = this.kept.get(loading.step);
    if (known) return known.today.vPu === this.supplyPu ? known : this.keep(loading, known);
    const settled = this.settled.get(loading.step);
    if (!settled) return this.first(loading);
    const moved = new Map<string, number>();
    for (let k = 0; k < settled.moved.length; k += 2)
      moved.set(this.keys[settled.moved[k]], settled.moved[k + 1]);
    const today = { vPu: this.supplyPu, moved };
    return this.keep(loading, { ...settled, demand: this.demandOf(loading), today, movedLimits: [] });
  }

  private first(loading: Loading, supplies: boolean = false): PhaseScenario {
    const scenario = this.settle(loading);
    const { controls, hunting, today, movedLimits } = scenario;
    if (supplies) this.supplyPu = today.vPu;
    for (const limit of movedLimits) this.moved.add(limit);
    const moved = Float64Array.from([...today.moved].flatMap(([key, value]) => [this.placeOf(key), value]));
    this.settled.set(loading.step, { controls, hunting, moved });
    return this.keep(loading, scenario);
  }

  private keep({ step }: Loading, scenario: PhaseScenario): PhaseScenario {
    const { kept, supplyPu: vPu } = this;
    if (kept.size >= Math.max(STEPS_KEPT.fewest, Math.min(STEPS_KEPT.most, MOST_NODES_KEPT / vPu.length)))
      kept.clear();
    const own = { ...scenario, today: { vPu, moved: scenario.today.moved }, movedLimits: [] };
    kept.set(step, own);
    return own;
  }

  private placeOf(key: string): number {
    const place = this.places.get(key) ?? this.keys.push(key) - 1;
    this.places.set(key, place);
    return place;
  }
}
