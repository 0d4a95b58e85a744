/** How long steps last by their times, and where the times break their rhythm. */
import type { Note } from '../../model/notes';
import { DAY_MINUTES } from './stamps';
import type { StepTimes } from './times';

/** The commonest time from one step to the next, in minutes. At a tie, the shortest. */
export function commonestInterval(minutes: readonly number[]): number | undefined {
  const counts = new Map<number, number>();
  for (let at = 1; at < minutes.length; at++) {
    const seconds = Math.round((minutes[at] - minutes[at - 1]) * 60);
    if (seconds > 0) counts.set(seconds, (counts.get(seconds) ?? 0) + 1);
  }
  const [commonest] = [...counts].toSorted((a, b) => b[1] - a[1] || a[0] - b[0]);
  return commonest ? commonest[0] / 60 : undefined;
}

/** Clocks change in spring and autumn, in the night from Saturday to Sunday. */
function mayChangeClocks(minutes: number): boolean {
  const time = new Date((minutes + 60) * 60_000);
  return (
    time.getUTCDay() === 0 && time.getUTCHours() <= 5 && [1, 2, 3, 8, 9, 10].includes(time.getUTCMonth())
  );
}

/** Notes of the gaps, repeats and clock changes. `lengthOf` gives a step's minutes, and `rows` its row. */
export function breakNotes(
  { minutes, dated, zones }: StepTimes,
  lengthOf: (index: number) => number,
  rows: readonly number[],
  file?: string,
): Note[] {
  const [gaps, repeats, uneven]: number[][] = [[], [], []];
  const changes = new Map<number, number>();
  let missing = 0;
  for (let at = 1; at < minutes.length; at++) {
    const length = lengthOf(at - 1);
    const slip = Math.round((minutes[at] - minutes[at - 1] - length) * 60) / 60;
    if (slip === 0) continue;
    const [before, now] = [zones?.[at - 1], zones?.[at]];
    // Sorted by the clock, the hour that comes twice has each of its stamps twice in a row.
    const byAnHour =
      Math.abs(slip) === 60 ||
      (slip === -length && length < 60 && minutes[at + 2] === minutes[at + 1]) ||
      (slip === -length && changes.has(Math.floor(minutes[at] / DAY_MINUTES)));
    const isChange =
      before === undefined || now === undefined
        ? dated && length <= 60 && byAnHour && mayChangeClocks(minutes[at])
        : slip === now - before;
    const day = Math.floor(minutes[at] / DAY_MINUTES);
    if (isChange) changes.set(day, changes.get(day) ?? minutes[at - 1] + length);
    else if (minutes[at] <= minutes[at - 1]) repeats.push(at);
    else if (slip < length) uneven.push(at);
    else {
      gaps.push(at);
      missing += Math.round(slip / length);
    }
  }
  const about = (found: number[]): { kind: 'assumed'; rows: number[]; place: { file?: string } } => ({
    kind: 'assumed',
    rows: found.map((at) => rows[at]),
    place: { file },
  });
  const notes: Note[] = [];
  if (changes.size > 0)
    notes.push({ kind: 'read', code: 'clock-changes', times: [...changes.values()], place: { file } });
  if (gaps.length > 0) notes.push({ ...about(gaps), code: 'time-gaps', missing });
  if (repeats.length > 0) notes.push({ ...about(repeats), code: 'time-repeats' });
  if (uneven.length > 0) notes.push({ ...about(uneven), code: 'time-uneven' });
  return notes;
}
