import { useMemo } from 'react';
import type { Case } from '../core/model/case';
import { compareTopologies } from '../core/studies/compare/compare';
import type { Comparison, Pin, StudyOutcome } from '../core/studies/compare/compare';
import { pricer } from '../core/studies/compare/table';
import { askResident, inTurn } from '../worker/resident';
import type { WorkspaceRules } from './rules';
import { useWork } from './work';
import type { Work, Worked } from './work';

const NO_OUTCOMES: readonly StudyOutcome[] = [];

/** A study's table, which while pending lacks its latest results and pins. Each argument must keep its identity from one render to the next. */
export function useTable(
  source: Case,
  scenarios: readonly string[],
  given: readonly StudyOutcome[] | undefined,
  pins: readonly Pin[],
  rules: WorkspaceRules,
): Worked<Comparison> {
  const outcomes = given ?? NO_OUTCOMES;
  const study = useMemo(
    () => ({ price: source.circuit ? undefined : pricer(source, scenarios, rules) }),
    [source, scenarios, rules],
  );
  const work = useMemo((): Work<{ table: Comparison; of: object }> => {
    const { price } = study;
    if (price)
      return { now: { table: compareTopologies(source, scenarios, outcomes, { pins, price }), of: study } };
    const ask = (): Promise<Comparison> => askResident('table', source, { scenarios, outcomes, pins, rules });
    return { later: async (signal) => ({ table: await inTurn(signal, ask), of: study }) };
  }, [study, source, scenarios, outcomes, pins, rules]);
  const { value, ...rest } = useWork(work);
  return { ...rest, value: value?.of === study ? value.table : undefined };
}
