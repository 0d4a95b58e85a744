import { balancedEvaluator } from '../../../evaluation/balanced';
import type { Evaluator } from '../../../evaluation/evaluator';
import type { Row } from '../../../lp/solver';
import type { Relaxation, Relaxed } from '../../../methods/benders/masters/relaxation';
import type { FlowModel } from '../../../methods/benders/model/flow-model';
import type { Inequality } from '../../../methods/benders/model/terms';
import { Modes } from '../../../methods/benders/sections/modes';
import type { Allowed } from '../../../methods/benders/sections/modes';
import { anyDichotomy } from '../../../methods/benders/tree/branching';
import type { Dichotomy } from '../../../methods/benders/tree/branching';
import type { SearchNode } from '../../../methods/benders/tree/node';
import type {
  FixingRule,
  PartWork,
  RivalSearch,
  TreeWatcher,
  WatchedSearch,
} from '../../../methods/benders/tree/watcher';
import type { Topology } from '../../../model/case';
import type { Decision } from '../../../model/decision';
import { openOf } from '../../../model/ids';
import type { Status } from '../../../run/events';
import type { Problem } from '../../../run/problem';
import type { Run } from '../../../run/run';
import { countAllowed } from './count';
import type { TreeChild, TreeEvent, TreeEventBody, TreeLimits } from './events';
import { ModelReader } from './model-reader';
import { questionAt, stageOf } from './naming';
import { nodesOfParts } from './picture';

type BodyOf<Type> = Extract<TreeEventBody, { type: Type }>;

/** An open node, as it was last told. */
interface ToldNode {
  readonly id: number;
  readonly allowed: Allowed;
  readonly topologies: number;
}

/** What is known of the visit in hand. */
interface NodeVisit {
  /** Why it would close now, and the bound that says so if that is not the node's own. */
  reason: BodyOf<'closed'>['reason'];
  emptyKw?: number;
  /** The last solution, and the rows that the LP held for it. */
  y?: Float64Array;
  rows?: ReadonlySet<Row>;
  excludes?: boolean;
}

function finite(value: number): number | null {
  return Number.isFinite(value) ? value : null;
}

function droppedFrom(before: Allowed, after: Allowed): number[] {
  return [...before.keys()].filter((m) => before[m] > after[m]);
}

/** Turns what a search does into tree events. What it calculates, it calculates on objects of its own. */
export class TreeRecorder implements TreeWatcher {
  /** The search has gone past the last node that is wanted, and nothing more of it is told. */
  isFull = false;
  private readonly modes: Modes;
  private readonly reader: ModelReader;
  private readonly evaluator: Evaluator;
  private readonly mostNodes: number;
  private readonly send: (event: TreeEvent) => void;
  private readonly open = new Map<SearchNode, ToldNode>();
  private watched?: { readonly run: Run; readonly search: WatchedSearch };
  private limits: TreeLimits = { lowerKw: 0, upperKw: null, cutoffKw: null };
  private readonly counts = { made: 0, visitedNodes: 0 };
  /** By node: the nodes of its parts so far. */
  private readonly partNodes = new Map<number, number>();
  private visit: NodeVisit | null = null;
  private lp?: Relaxation;
  private current = 0;
  private overtaken = false;
  /** These come in runs, of which one event is made. */
  private unsent: { incumbent?: BodyOf<'incumbent'>; tried?: BodyOf<'tried'>; apart?: BodyOf<'apart'> } = {};

  constructor(problem: Problem, mostNodes: number, send: (event: TreeEvent) => void) {
    this.modes = new Modes(problem.space);
    this.reader = new ModelReader(this.modes);
    this.evaluator = balancedEvaluator(problem.network, problem);
    this.mostNodes = mostNodes;
    this.send = send;
    const scenarios = problem.loadings.map(({ name }) => name);
    this.emit({ type: 'stage', stage: stageOf(this.modes, scenarios) });
  }

  onIncumbent(open: Topology, lossKw: number): void {
    this.unsent.incumbent = { type: 'incumbent', open, lossKw };
  }

  onStart(run: Run, search: WatchedSearch): void {
    this.watched = { run, search };
  }

  onModel(flowModels: readonly FlowModel[]): void {
    this.reader.takeModel(flowModels);
  }

  onOffer(cuts: readonly Inequality[], rows: readonly Row[]): void {
    this.reader.takeOffer(cuts, rows);
  }

  onOpen(node: SearchNode, lp: Relaxation): void {
    if (this.counts.visitedNodes === this.mostNodes) {
      this.flush();
      this.isFull = true;
      return;
    }
    this.counts.visitedNodes++;
    this.tellModel(lp);
    const told = this.toldOf(node);
    this.open.set(node, { ...told, allowed: node.allowed.slice() });
    this.visit = { reason: 'bound' };
    this.current = told.id;
    this.emit({ type: 'opened', node: told.id, dropped: droppedFrom(told.allowed, node.allowed) });
  }

  onSolve({ boundKw }: SearchNode, relaxed: Relaxed | 'empty' | 'failed', lp: Relaxation): void {
    if (relaxed === 'failed') return;
    if (relaxed === 'empty') {
      const reason = lp.emptyKw === Infinity ? 'infeasible' : (this.visit?.reason ?? 'bound');
      this.visit = { reason, emptyKw: lp.emptyKw };
      return;
    }
    this.visit = { reason: 'bound', y: relaxed.y, rows: new Set(lp.held) };
    this.emit({ type: 'solved', node: this.current, boundKw, solution: this.reader.solutionOf(relaxed, lp) });
  }

  onWhole(_: SearchNode, decision: Decision): void {
    const { objectiveKw, largestViolation } = this.evaluator.evaluate(decision, Infinity);
    const [open, feasible] = [openOf(this.modes.network, decision.closed), largestViolation === 0];
    if (this.visit) this.visit.reason = 'priced';
    this.emit({ type: 'priced', node: this.current, open, lossKw: finite(objectiveKw), feasible });
  }

  onExclude(): void {
    if (this.visit) this.visit.excludes = true;
  }

  onCut(_: SearchNode, lp: Relaxation): void {
    if (lp !== this.lp) return this.tellModel(lp);
    const { y, rows: before, excludes = false } = this.visit ?? {};
    const rows = lp.held.filter((row) => !before?.has(row));
    if (rows.length === 0) return;
    const tangents = this.reader.tangentsIn(rows, y);
    this.emit({ type: 'cut', node: this.current, rows: rows.length, tangents, excludes });
  }

  onFix(node: SearchNode, rule: FixingRule): void {
    const told = this.toldOf(node);
    const dropped = droppedFrom(told.allowed, node.allowed);
    if (dropped.length === 0) return;
    const removed = told.topologies - this.note(node, told.id).topologies;
    this.emit({ type: 'fixed', node: told.id, rule, dropped, removed });
  }

  onTrial({ at }: Dichotomy, boundsKw: readonly number[]): void {
    const [question, yes] = questionAt(this.modes, at);
    const trial = { ...question, yesKw: boundsKw[yes], noKw: boundsKw[1 - yes] };
    const trials = [...(this.unsent.tried?.trials ?? []), trial];
    this.unsent.tried = { type: 'tried', node: this.current, trials };
  }

  onParts(_: SearchNode, parts: readonly PartWork[]): void {
    this.unsent.apart = { type: 'apart', node: this.current, parts };
    this.visit = { reason: 'apart' };
  }

  onList(): void {
    this.visit = { reason: 'listed' };
  }

  onLeave(node: SearchNode, children: readonly SearchNode[]): void {
    const told = this.toldOf(node);
    const { reason, emptyKw = -Infinity } = this.visit ?? { reason: 'skipped' };
    this.visit = null;
    this.open.delete(node);
    if (children.length === 0) {
      const boundKw = finite(Math.max(node.boundKw, emptyKw));
      return this.emit({ type: 'closed', node: told.id, reason, boundKw, removed: told.topologies });
    }
    // Children that were made without the LP's help have no origin, and come in the order of their sides.
    const dichotomy = children[0].origin?.dichotomy ?? anyDichotomy(this.modes, node.allowed);
    const [question, yes] = children[0] !== node && dichotomy ? questionAt(this.modes, dichotomy.at) : [null];
    const made = children.map((child, k): TreeChild => {
      const { id, topologies } = this.note(child, this.counts.made++);
      return {
        node: id,
        answer: question && (child.origin?.side ?? k) === yes,
        boundKw: finite(child.boundKw),
        topologies,
        dropped: droppedFrom(told.allowed, child.allowed),
      };
    });
    this.emit({ type: 'branched', node: told.id, question, children: made });
  }

  onRival(search: RivalSearch): void {
    this.emit({ type: 'rival', search });
  }

  onOvertaken(): void {
    this.overtaken = true;
  }

  /** Tells how the run ended. `stopped`: not by itself. */
  end(status: Status, lowerKw: number | null, stopped: boolean): void {
    this.flush();
    const { isFull, open } = this;
    if (!isFull) this.limits = { ...this.limits, lowerKw };
    if (!stopped && open.size > 0) {
      const removed = [...open.values()].reduce((sum, { topologies }) => sum + topologies, 0);
      this.send({ type: 'swept', search: this.overtaken ? 'moments' : 'listing', removed, ...this.limits });
    }
    const { visitedNodes } = this.counts;
    const partNodes = [...this.partNodes.values()].reduce((sum, count) => sum + count, 0);
    const momentNodes = this.watched?.search.otherNodes ?? 0;
    const nodes = visitedNodes + partNodes + momentNodes;
    const end = { status, cutShort: isFull, nodes, visitedNodes, partNodes, momentNodes };
    this.send({ type: 'ended', end, ...this.limits });
  }

  private note(node: SearchNode, id: number, allowed: Allowed = node.allowed.slice()): ToldNode {
    const told = { id, allowed, topologies: countAllowed(this.modes, allowed) };
    this.open.set(node, told);
    return told;
  }

  /** Only the root has not been told as a child. */
  private toldOf(node: SearchNode): ToldNode {
    return this.open.get(node) ?? this.note(node, this.counts.made++, this.modes.everything());
  }

  private tellModel(lp: Relaxation): void {
    if (lp === this.lp) return;
    this.lp = lp;
    this.emit({ type: 'model', groups: this.reader.groups, tangents: this.reader.tangentsIn(lp.held) });
  }

  private flush(): void {
    const { incumbent, tried, apart } = this.unsent;
    this.unsent = {};
    if (this.isFull) return;
    if (incumbent) {
      const { lossKw: upperKw } = incumbent;
      const lowerKw = Math.min(this.limits.lowerKw ?? 0, upperKw);
      this.limits = { lowerKw, upperKw, cutoffKw: finite(this.watched?.run.proof.cutoffKw ?? Infinity) };
    }
    if (apart) this.partNodes.set(apart.node, nodesOfParts(apart.parts));
    for (const body of [incumbent, apart, tried]) if (body) this.send({ ...body, ...this.limits });
  }

  private emit(body: TreeEventBody): void {
    this.flush();
    if (this.isFull) return;
    if (this.watched) {
      const { run, search } = this.watched;
      const leastKw = Math.min(search.lowerKw, run.proof.droppedKw, this.limits.upperKw ?? Infinity);
      this.limits = { ...this.limits, lowerKw: Math.max(finite(leastKw) ?? 0, this.limits.lowerKw ?? 0) };
    }
    this.send({ ...body, ...this.limits });
  }
}
