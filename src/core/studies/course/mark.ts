/** Marks are worked out from the set work, the student's name and their raw answers, and from nothing else. */
import type { Solver } from '../../lp/solver';
import type { Topology } from '../../model/case';
import { InputError, refuse } from '../../model/faults';
import type { Fault } from '../../model/faults';
import type { GivenValue, HandIn, SetWork } from '../../model/set-work';
import { drawnCase } from '../../model/student';
import { isRight } from '../lessons/question';
import type { Lecture } from '../teach/record';
import { teachOptions } from './options';
import { paperOf } from './paper';
import type { Paper, WorkQuestion } from './paper';
import { wholeLecture } from './tasks';

export interface MarkedQuestion {
  readonly part: string;
  readonly question: WorkQuestion;
  /** Null where it was left blank. */
  readonly given: GivenValue | null;
  /** As the student's file says. */
  readonly attempts: number;
  readonly right: boolean;
}

export interface ReplayedGame {
  /** `met`: the limits met, under a cut that proves nothing. */
  readonly end: 'proven' | 'met' | 'unfinished';
  readonly picks: readonly { readonly open: Topology; readonly lossKw: number | null }[];
  readonly bestKw: number | null;
  readonly solverPicks: number;
}

/** A question is worth one mark. The game is worth one for finishing, and one more for keeping up with the solver. */
export interface Marks {
  readonly score: number;
  readonly outOf: number;
  readonly questions: readonly MarkedQuestion[];
  readonly game: ReplayedGame | null;
}

export type MarkOutcome = { readonly marks: Marks } | { readonly faults: readonly Fault[] };

/** What a hand-in says, apart from the work that it is of. */
export type AnswerScript = Pick<HandIn, 'drawnFor' | 'loads' | 'answers' | 'picks'>;

function replayed(
  work: SetWork,
  { drawnFor, picks }: AnswerScript,
  { draw }: Paper,
  solver: Solver,
): Lecture {
  try {
    return wholeLecture(drawnCase(work, drawnFor, draw), { ...teachOptions(work.settings), picks }, solver);
  } catch (error) {
    if (error instanceof InputError) refuse({ code: 'bad-picks' });
    throw error;
  }
}

function markGame({ iterations, end, kind }: Lecture, solverPicks: number): Marks {
  const bestKw = iterations.at(-1)?.bestKw ?? null;
  const finished = end !== 'unfinished' && bestKw !== null;
  const game: ReplayedGame = {
    end: !finished ? 'unfinished' : kind === 'proven' ? 'proven' : 'met',
    picks: iterations.map(({ open, lossKw }) => ({ open, lossKw })),
    bestKw,
    solverPicks,
  };
  return { score: !finished ? 0 : iterations.length <= solverPicks ? 2 : 1, outOf: 2, questions: [], game };
}

function markScript(work: SetWork, script: AnswerScript, paper: Paper, solver: Solver): Marks {
  if (script.loads !== paper.loads) refuse({ code: 'other-loads' });
  if (paper.solverPicks !== null) return markGame(replayed(work, script, paper, solver), paper.solverPicks);
  const questions = paper.parts.flatMap(({ part, questions: asked }) =>
    asked.map((question): MarkedQuestion => {
      const { value, attempts = 0 } = script.answers[part]?.[question.id] ?? {};
      return { part, question, given: value ?? null, attempts, right: isRight(question, value) };
    }),
  );
  return {
    score: questions.filter(({ right }) => right).length,
    outOf: questions.length,
    questions,
    game: null,
  };
}

/** Yields an outcome for each script, in order. */
export function* markScripts(
  work: SetWork,
  scripts: readonly AnswerScript[],
  solver: Solver,
): Generator<MarkOutcome, void> {
  let paper: Paper | undefined;
  for (const script of scripts) {
    try {
      // Without a spread, one paper serves the whole class.
      if (!paper || work.spread) paper = paperOf(work, script.drawnFor, solver);
      yield { marks: markScript(work, script, paper, solver) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      yield { faults: error.faults };
    }
  }
}
