import type { ReactElement } from 'react';
import { optimise } from '../../../state/runs';
import type { CaseRun, RunOptions } from '../../../state/runs';
import { edit, setLimits } from '../../../state/workspace';
import { followRun } from '../follow';
import { text } from '../full-text';

interface Remedy {
  readonly label: string;
  readonly hint: string;
  readonly change: () => void;
  readonly options: Partial<RunOptions>;
}

function remediesFor({ result, options }: CaseRun): Remedy[] {
  const noWorse: Remedy = {
    label: text.tryNoWorse,
    hint: text.noWorseHint,
    change: () => setLimits('no-worse'),
    options: { limits: 'no-worse' },
  };
  const everyLine: Remedy = {
    label: text.everyLine,
    hint: text.everyLineHint,
    change: () => edit({ type: 'all-switchable' }),
    options: { start: undefined },
  };
  return [
    ...(result.today?.noWorseHelps && options.budget === undefined ? [noWorse] : []),
    ...(result.noChoice?.switchableHelps ? [everyLine] : []),
  ];
}

/** Where a run had no answer or no choice: buttons that make the change that would give one, and run again. */
export function Rerun({ run }: { readonly run: CaseRun }): ReactElement[] {
  function take({ change, options }: Remedy): void {
    change();
    void optimise({ ...run.options, ...options }, followRun());
  }
  return remediesFor(run).map((remedy, place) => (
    <button
      key={remedy.label}
      type="button"
      className={place === 0 ? 'button small primary' : 'button small'}
      title={remedy.hint}
      onClick={() => take(remedy)}
    >
      {remedy.label}
    </button>
  ));
}
