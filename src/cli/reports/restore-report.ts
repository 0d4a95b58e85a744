import { withEnds } from '../../core/model/state';
import { ranked } from '../../core/studies/outages/all';
import type { Restoration, RestoreOptions } from '../../core/studies/outages/types';
import { fixed, plain, pu } from '../../words/common/numbers';
import { listed } from '../../words/common/phrases';
import * as words from '../../words/restore';
import { facts, MOST_LISTED, paragraphs, table } from '../terminal/layout';
import { branchList } from '../../words/branches';

/** The rest are in `--csv` and `--json`. */
const MOST_ROWS = 50;

function stepTable(fault: Restoration): string[] {
  if (fault.steps.length === 0) return [];
  return table(
    ['right', 'left', 'left', 'right', 'right', 'right', 'left'],
    [
      ['Step', 'Stage', 'Action', 'Back (kW)', 'Dark (kW)', 'Lowest (pu)', 'Limits'],
      ...fault.steps.map((step, k) => [
        String(k + 1),
        words.describeStage(step),
        words.describeRestoreStep(step, fault),
        step.restoredKw === 0 ? '' : fixed(step.restoredKw, 1),
        fixed(step.unservedKw, 1),
        fixed(step.vMinPu, 5),
        words.describeCheck(step),
      ]),
    ],
  );
}

/** Without this, "Kept" would read as the normal limits. */
function emergencyLimits({
  emergencyVMinPu: low,
  emergencyVMaxPu: high,
  emergencyRating,
}: RestoreOptions): string[] {
  const wider = [
    low !== undefined && `voltages down to ${pu(low, 3)}`,
    high !== undefined && `voltages up to ${pu(high, 3)}`,
    emergencyRating !== undefined && `${plain(emergencyRating)} times the ratings`,
  ].filter(Boolean);
  return wider.length > 0 ? [`Emergency limits apply: ${wider.join('; ')}.`] : [];
}

export function faultReport(fault: Restoration, options: RestoreOptions): string {
  const { branch, status, unfed, hindrances } = fault;
  return paragraphs([
    [`Fault on ${branch}. ${words.describeOutage(fault)}`],
    stepTable(fault),
    [words.describeRestoration(fault, options), words.describeRestoreProof(fault)].filter(Boolean),
    hindrances.length === 0
      ? []
      : ['What stays dark, and why:', ...hindrances.map((each) => `  ${words.describeHindrance(each)}`)],
    facts({
      Status: status,
      'Dark buses': unfed.length > 0 ? listed(unfed, MOST_LISTED) : undefined,
      Open:
        fault.open.length > 2 * MOST_LISTED ? listed(fault.open, MOST_LISTED) : branchList(withEnds(fault)),
    }),
    [...emergencyLimits(options), words.restoreNotModelled()],
  ]);
}

/** Worst first. Faults that trip the same and take out the same have one restoration, and share a row. */
function alike(faults: readonly Restoration[]): Restoration[][] {
  const groups = new Map<string, Restoration[]>();
  for (const fault of ranked(faults)) {
    const key = JSON.stringify([fault.trip, fault.out.length, fault.out[0], fault.zone[0]]);
    if (!groups.get(key)?.push(fault)) groups.set(key, [fault]);
  }
  return [...groups.values()];
}

export function allFaultsReport(
  faults: readonly Restoration[],
  asked: number,
  options: RestoreOptions,
): string {
  const isWeighted = faults.some(({ unservedKw, unservedWeighted }) => unservedKw !== unservedWeighted);
  const weighted = <Cell>(cell: Cell): Cell[] => (isWeighted ? [cell] : []);
  const shown = alike(faults).slice(0, MOST_ROWS);
  const rows = shown.map(([fault, ...others]) =>
    [
      others.length > 0 ? `${fault.branch} and ${fixed(others.length, 0)} alike` : fault.branch,
      fixed(fault.trippedKw, 1),
      fixed(fault.unservedKw, 1),
    ].concat(weighted(fixed(fault.unservedWeighted, 1)), [
      String(fault.switchings),
      fault.status,
      words.describeInTheWay(fault),
    ]),
  );
  const rest = faults.length - shown.flat().length;
  return paragraphs([
    [words.describeAllFaults({ faults, asked }, options)],
    [
      ...table(
        ['left', 'right', 'right', ...weighted('right' as const), 'right', 'left', 'left'],
        [
          [
            'Fault on',
            'Tripped (kW)',
            'Left dark (kW)',
            ...weighted('Weighted'),
            'Switchings',
            'Status',
            'In the way',
          ],
          ...rows,
        ],
      ),
      ...(rest > 0
        ? [`… and ${fixed(rest, 0)} more, none of them worse. --csv and --json have them all.`]
        : []),
    ],
    [...emergencyLimits(options), words.restoreNotModelled()],
  ]);
}
