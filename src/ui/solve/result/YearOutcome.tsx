import type { ReactElement } from 'react';
import { objectiveText } from './before-after';
import { measureOf } from '../measure';
import { BeforeAfter, Saving, Switchings } from './Outcome';
import type { OutcomeProps } from './Outcome';
import { text } from '../full-text';

export function YearOutcome({ run, open }: OutcomeProps): ReactElement {
  const { name, amount } = measureOf(run.options);
  return (
    <>
      <Saving run={run} open={open} change={null} />
      <BeforeAfter
        label={text.result}
        rows={[[name, amount(null), objectiveText(run)]]}
        running={run.running}
      />
      <Switchings run={run} open={open} />
    </>
  );
}
