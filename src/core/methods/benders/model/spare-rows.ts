/** The rows that let a spare junction stay dark. The sum of the modes that feed it is 1 if it is fed, and else 0. */
import { rowOf, valueOfTerms, variable } from '../../../lp/linear';
import type { Term } from '../../../lp/linear';
import type { Row } from '../../../lp/solver';
import { isSwitched } from '../../../model/decision';
import { mayBeDark, modesOf } from '../sections/modes';
import type { Mode, ModedSection, Modes } from '../sections/modes';

export function sumOf(modes: readonly number[], factor: number): Term[] {
  return modes.map((m) => [factor, variable(m)]);
}

/** Whether a mode has its section's end a, or else b, supply the buses inside the section or beyond it. */
function supplies({ section, at, branch, feeds }: Mode, fromA: boolean): boolean {
  if (feeds >= 0) return at >= 0 === fromA;
  return branch >= 0 && at !== (fromA ? 0 : section.branches.length - 1);
}

/** Whether a feeding mode reaches its junction through a branch that is open today. */
function closesTie({ network }: Modes, { section, at }: Mode): boolean {
  return !network.today[section.branches[at < 0 ? 0 : section.branches.length - 1]];
}

export function spareRows(modes: Modes): Row[] {
  const { feeders } = modes;
  const fed = (j: number, factor: number): Term[] => sumOf(feeders.get(j) ?? [], factor);
  const dark = [...feeders.keys()].filter((j) => mayBeDark(modes, j));
  return [
    ...modes.sections
      .filter(({ endsAtSpare }) => endsAtSpare)
      .flatMap((section) => sectionRows(modes, section, fed)),
    ...dark.map((j) => {
      const ties = (feeders.get(j) ?? []).filter((m) => closesTie(modes, modes.all[m]));
      return rowOf(onlyAsPath(modes, ties, new Set([j])), 0, Infinity, 1);
    }),
  ].filter(({ columns }) => columns.length > 0);
}

/** Only a fed junction supplies anything; a section stays closed and dark only between dark ones, and there moves no switch. */
function sectionRows(modes: Modes, section: ModedSection, fed: (j: number, factor: number) => Term[]): Row[] {
  const { network, all } = modes;
  const { a, b, branches } = section;
  const where = (holds: (mode: Mode) => boolean): number[] => modesOf(section).filter((m) => holds(all[m]));
  const idle = where(({ branch, feeds }) => branch < 0 && feeds < 0);
  const rows = [a, b].flatMap((j, k) => {
    if (!network.spare[j]) return [];
    const needing = where((mode) => mode.feeds === j || supplies(mode, k === 0));
    return [
      rowOf([...fed(j, 1), ...sumOf(needing, -1)], 0, Infinity, 1),
      ...(idle.length > 0 ? [rowOf([...fed(j, 1), ...sumOf(idle, 1)], -Infinity, 1, 1)] : []),
    ];
  });
  if (branches.length > 1 || !network.spare[a] || !network.spare[b]) return rows;
  const moving = where(({ branch, parted }) => branch >= 0 && isSwitched(network, branch, 0, parted));
  return [...rows, rowOf([...fed(a, 1), ...fed(b, 1), ...sumOf(moving, -1)], 0, Infinity, 1)];
}

/** Σ terms ≥ 0: if one of some modes feeds a group of spare junctions, the group supplies something else. */
function onlyAsPath({ all }: Modes, entering: readonly number[], group: ReadonlySet<number>): Term[] {
  const leaving = [...all.keys()].filter((m) => {
    const { section, sends, feeds } = all[m];
    if (feeds >= 0) return group.has(sends) && (!group.has(feeds) || section.branches.length > 1);
    return (
      (group.has(section.a) && supplies(all[m], true)) || (group.has(section.b) && supplies(all[m], false))
    );
  });
  return entering.length > 0 ? [...sumOf(leaving, 1), ...sumOf(entering, -1)] : [];
}

/** The rows that a solution breaks by closing a tie to spare junctions that lead nowhere. `main` is each junction's main feeder. */
export function deadEndRows(modes: Modes, y: Float64Array, main: ReadonlyMap<number, number>): Row[] {
  const { all } = modes;
  const spare = [...main].filter(([j]) => mayBeDark(modes, j));
  return spare.flatMap(([head, m]) => {
    if (!closesTie(modes, all[m])) return [];
    const group = new Set([head]);
    for (const j of group) for (const [below, feeder] of spare) if (all[feeder].sends === j) group.add(below);
    const terms = onlyAsPath(modes, [m], group);
    return valueOfTerms(terms, y) < -0.01 ? [rowOf(terms, 0, Infinity, 1)] : [];
  });
}
