import type { CaseRun } from '../../state/runs';
import { openList } from '../../state/switching';
import { useWorkspace } from '../../state/workspace';
import { claimOf } from '../../words/claim';
import type { CsvRows } from '../export/csv';
import type { LegendEntry } from '../export/svg';
import { describePhaseRules } from '../phases/rules';
import { measureOf } from '../solve/measure';
import { attemptOf } from '../solve/result/attempt';
import { text as solve } from '../solve/full-text';
import { colourOf } from './colours';
import { text } from './text';

const scaled = (value: number | null, per: number): number | null => (value === null ? null : value / per);

export function problemText({ options }: CaseRun): string {
  return [
    solve.problem(options),
    solve.rules(options),
    describePhaseRules(options),
    options.start && solve.fromDrawn,
  ]
    .filter(Boolean)
    .join(' · ');
}

export function resultRows(runs: readonly CaseRun[]): CsvRows {
  const source = useWorkspace.getState().draft.case;
  const { run, problem, status, objective, bound, unit, gap, iterations, rounds, time, open } = text;
  const placing = runs.some(({ result }) => result.placements);
  return [
    [
      run,
      problem,
      status,
      objective,
      bound,
      unit,
      gap,
      iterations,
      rounds,
      time,
      open,
      ...(placing ? [solve.devices.install] : []),
      text.claim,
    ],
    ...runs.map((each) => {
      const { result } = each;
      const measure = measureOf(each.options);
      const { standing, label, sentences } = claimOf(attemptOf(each, source));
      const isBounded = standing !== 'stale';
      return [
        text.name(each),
        problemText(each),
        label,
        scaled(result.objectiveKw, measure.per),
        isBounded ? scaled(result.lowerBoundKw, measure.per) : null,
        measure.unit,
        isBounded ? result.gap : null,
        result.iterations,
        result.rounds,
        result.seconds,
        openList(result)?.join(' '),
        ...(placing ? [solve.devices.list(result.placements ?? [])] : []),
        sentences.join(' '),
      ];
    }),
  ];
}

/** Every point of every curve, unthinned. */
export function traceRows(runs: readonly CaseRun[]): CsvRows {
  const source = useWorkspace.getState().draft.case;
  const { run, axisTitles, lower, lowerEstimate, upper, unit } = text;
  return [
    [
      run,
      axisTitles.iteration,
      axisTitles.round,
      axisTitles.seconds,
      lower,
      lowerEstimate,
      upper,
      unit,
      text.status,
    ],
    ...runs.flatMap((each) => {
      const measure = measureOf(each.options);
      const { label } = claimOf(attemptOf(each, source));
      return each.result.trace.map(({ iteration, round, seconds, lowerKw, lowerKind, upperKw }) => {
        const limits = lowerKind === 'proven' ? [lowerKw, null, upperKw] : [null, lowerKw, upperKw];
        return [
          text.name(each),
          iteration,
          round,
          seconds,
          ...limits.map((value) => scaled(value, measure.per)),
          measure.unit,
          label,
        ];
      });
    }),
  ];
}

export function legendOf(runs: readonly CaseRun[]): LegendEntry[] {
  return runs.map((run) => ({ label: text.name(run), colour: colourOf(run) }));
}
