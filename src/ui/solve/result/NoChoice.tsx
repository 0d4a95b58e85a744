import type { ReactElement } from 'react';
import { optimise } from '../../../state/runs';
import type { Run } from '../../../state/runs';
import { edit } from '../../../state/workspace';
import { describeNoChoice } from '../../../words/results';
import { followRun } from '../follow';
import { text } from '../text';

function switchEveryLine({ options }: Run): void {
  edit({ type: 'all-switchable' });
  void optimise({ ...options, start: undefined }, followRun());
}

/** Says that nothing could move, and offers the edit that would give a choice. */
export function NoChoice({
  run,
  stale,
}: {
  readonly run: Run;
  readonly stale: boolean;
}): ReactElement | null {
  const { noChoice } = run.result;
  if (!noChoice) return null;
  return (
    <>
      <p>{describeNoChoice()}</p>
      {noChoice.switchableHelps && !stale && (
        <button
          type="button"
          className="button small"
          title={text.everyLineHint}
          onClick={() => switchEveryLine(run)}
        >
          {text.everyLine}
        </button>
      )}
    </>
  );
}
