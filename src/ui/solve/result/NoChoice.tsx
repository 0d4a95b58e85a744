import type { ReactElement } from 'react';
import { optimise } from '../../../state/runs';
import type { CaseRun } from '../../../state/runs';
import { edit } from '../../../state/workspace';
import { followRun } from '../follow';
import { text } from '../full-text';

function switchEveryLine({ options }: CaseRun): void {
  edit({ type: 'all-switchable' });
  void optimise({ ...options, start: undefined }, followRun());
}

/** Where nothing could move: the edit that would give a choice. */
export function NoChoice({ run }: { readonly run: CaseRun }): ReactElement | null {
  if (!run.result.noChoice?.switchableHelps) return null;
  return (
    <button
      type="button"
      className="button small"
      title={text.everyLineHint}
      onClick={() => switchEveryLine(run)}
    >
      {text.everyLine}
    </button>
  );
}
