import * as z from 'zod/mini';
import { scenarioNames } from '../core/model/case';
import type { Case } from '../core/model/case';
import { freeName } from '../core/model/free-name';
import type { Pin, StudyOutcome } from '../core/studies/compare/compare';
import { planComparison } from '../core/studies/compare/plan';
import type { StudyPlan } from '../core/studies/compare/plan';
import { startQueue } from '../worker/queue';
import type { QueuedRun } from '../worker/queue';
import { hasPending, jobOf, poolResults } from './record/jobs';
import type { Move } from './record/move';
import { recordPart } from './record/part';
import { renamedBranch, renamedStudy } from './record/renamed';
import { rulesOf } from './rules';
import type { WorkspaceRules } from './rules';
import { sameIds } from './switching';
import { useWorkspace } from './workspace';

export { isPending } from '../core/run/attempt';
export type { QueuedRun } from '../worker/queue';

/** A longer list, such as a thousand random scenarios, is not all chosen at first. */
const CHOSEN_AT_FIRST = 25;

export interface CaseStudy {
  /** The study is stale once the draft holds another case. */
  readonly case: Case;
  readonly plan: StudyPlan;
  readonly rules: WorkspaceRules;
  /** Both in the plan's order. `outcomes` stays the same object until a run ends. */
  readonly runs: readonly QueuedRun[];
  readonly outcomes: readonly StudyOutcome[];
}

interface StudyState {
  /** Null until the user chooses. */
  readonly chosen: readonly string[] | null;
  readonly study: CaseStudy | null;
  /** They outlive a study. */
  readonly pins: readonly Pin[];
  /** Topologies that were pasted, and are not all pinned yet. */
  readonly typed: string;
}

const FRESH: StudyState = { chosen: null, study: null, pins: [], typed: '' };

function outcomesOf({ plan, runs }: Pick<CaseStudy, 'plan' | 'runs'>): StudyOutcome[] {
  return plan.runs.map(({ goal }, index) => ({ goal, result: runs[index].result }));
}

/** A pin keeps a branch that is gone, and is not shown until the branch is back. */
function followPins(pins: readonly Pin[], move: Move): readonly Pin[] {
  if (!move.renames) return pins;
  return pins.map((pin) => ({ ...pin, open: pin.open.map((item) => renamedBranch(item, move)) }));
}

const nameList = z.array(z.string());

export const useStudy = recordPart<StudyState>('study', {
  fresh: FRESH,
  fields: {
    chosen: z.nullable(nameList),
    pins: z.array(z.object({ name: z.string(), open: nameList })),
    typed: z.string(),
    study: {
      ...poolResults<CaseStudy>((study) => ({ ...study, outcomes: outcomesOf(study) })),
      write: (study) => study && { ...study, outcomes: undefined },
    },
  },
  follow: ({ chosen, pins, study }, move) => ({
    study: renamedStudy(study, hasPending, move),
    chosen: chosen && move.list('compared', 'scenarios', chosen),
    pins: followPins(pins, move),
  }),
});

const comparing = jobOf(useStudy);

/** The chosen scenarios that the case still has, in its order. */
export function chosenScenarios(source: Case, chosen: readonly string[] | null): string[] {
  const names = scenarioNames(source);
  const wanted = new Set(chosen ?? names.slice(0, CHOSEN_AT_FIRST));
  return names.filter((name) => wanted.has(name));
}

export function chooseScenarios(chosen: readonly string[]): void {
  useStudy.setState({ chosen });
}

export function startStudy(): void {
  const source = useWorkspace.getState().draft.case;
  const scenarios = chosenScenarios(source, useStudy.getState().chosen);
  if (scenarios.length === 0) return;
  const plan = planComparison(scenarios);
  let outcomes: readonly StudyOutcome[] = plan.runs.map(({ goal }) => ({ goal, result: null }));
  const rules = rulesOf(useWorkspace.getState());
  const jobs = plan.runs.map((run) => Object.assign({}, run.options, rules));
  comparing.start((set) =>
    startQueue(source, jobs, (runs) => {
      if (runs.some(({ result }, index) => result !== outcomes[index].result))
        outcomes = outcomesOf({ plan, runs });
      set({ study: { case: source, plan, rules, runs, outcomes } });
    }),
  );
}

export function stopStudy(): void {
  comparing.stop();
}

export function typePins(typed: string): void {
  useStudy.setState({ typed });
}

/** A pin of the same name is replaced. */
export function addPin(pin: Pin): void {
  useStudy.setState(({ pins }) => ({ pins: [...pins.filter(({ name }) => name !== pin.name), pin] }));
}

const isNamed = (pin: Pin, name: string): boolean => pin.name === name || pin.name.startsWith(`${name} (`);

/** Another topology under a name that is taken gets a number, unless the pin of that name is one to be `mended`. */
export function addPins(more: readonly Pin[], mended: ReadonlySet<string>): void {
  useStudy.setState((state) => {
    const pins = [...state.pins];
    for (const { name, open } of more) {
      if (pins.some((pin) => isNamed(pin, name) && sameIds(pin.open, open))) continue;
      const at = mended.has(name) ? pins.findIndex((pin) => pin.name === name) : -1;
      if (at >= 0) pins[at] = { name, open };
      else pins.push({ name: freeName(name, new Set(pins.map((pin) => pin.name))), open });
    }
    return { pins };
  });
}

export function removePin(name: string): void {
  useStudy.setState(({ pins }) => ({ pins: pins.filter((pin) => pin.name !== name) }));
}
