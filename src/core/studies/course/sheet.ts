/** A class's marks as a table. */
import type { HandIn } from '../../model/set-work';
import type { Marks } from './mark';

export interface MarkRow extends Marks, Pick<HandIn, 'student' | 'drawnFor' | 'savedAt'> {
  readonly file: string;
  /** Where a student handed in files with different answers, which of them this is. */
  readonly repeat: 'earlier' | 'latest' | null;
  /** The answers given, or the game's picks with those taken back, as the student's file says. */
  readonly attempts: number;
}

export function markRow(
  { file, handIn, repeat }: Pick<MarkRow, 'file' | 'repeat'> & { readonly handIn: HandIn },
  marks: Marks,
): MarkRow {
  const { student, drawnFor, savedAt, picksTried } = handIn;
  const attempts = marks.game ? picksTried : marks.questions.reduce((sum, each) => sum + each.attempts, 0);
  return { student, drawnFor, file, savedAt, repeat, attempts, ...marks };
}

/** With its header. A question's column holds 1 or 0, and is empty where it was not answered. */
export function marksSheet(rows: readonly MarkRow[]): (string | number | null)[][] {
  const ids = [...new Set(rows.flatMap(({ questions }) => questions.map(({ question }) => question.id)))];
  const played = rows.some(({ game }) => game);
  const head = [
    'student',
    'score',
    'out_of',
    'percent',
    ...ids,
    ...(played ? ['picks', 'solver_picks'] : []),
  ];
  const lines = rows.map((row) => {
    const { student, score, outOf, questions, game } = row;
    const marks = ids.map((id) => {
      const marked = questions.find(({ question }) => question.id === id);
      return marked && marked.given !== null ? Number(marked.right) : null;
    });
    return [
      student,
      score,
      outOf,
      Math.round((1000 * score) / outOf) / 10,
      ...marks,
      ...(game ? [game.picks.length, game.solverPicks] : []),
      row.attempts,
      row.savedAt,
      row.repeat,
      row.drawnFor,
      row.file,
    ];
  });
  return [[...head, 'attempts', 'saved_at', 'repeat', 'drawn_for', 'file'], ...lines];
}
