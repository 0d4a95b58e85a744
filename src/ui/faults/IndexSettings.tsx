import type { ReactElement } from 'react';
import { DEFAULT_SWITCHING_HOURS, TRANSFER_RULES } from '../../core/studies/outages/indices-types';
import type { IndexOptions } from '../../core/studies/outages/indices-types';
import { hasFailureRates } from '../../core/studies/outages/data';
import { useOutages } from '../../state/outages';
import { showDock } from '../kit/layout';
import { NumberField } from '../kit/NumberField';
import { useSource } from './options';
import { text } from './text';

const DEFAULTED = ['failuresPerKm', 'failuresPerYear', 'repairH', 'customers'] as const;

function set(change: IndexOptions): void {
  useOutages.setState(({ indexing }) => ({ indexing: { ...indexing, ...change } }));
}

/** How long a switching takes, and what it may bring back. */
export function TransferFields(): ReactElement {
  const hours = useOutages(({ indexing }) => indexing.switchingHours);
  const transfer = useOutages((state) => state.transfer);
  return (
    <>
      <NumberField
        label={text.switchingTime}
        unit="h"
        min={0}
        value={hours ?? DEFAULT_SWITCHING_HOURS}
        onCommit={(switchingHours) => set({ switchingHours })}
      />
      <label className="field">
        <span>{text.transfer}</span>
        <select
          value={transfer}
          onChange={({ target }) => useOutages.setState({ transfer: TRANSFER_RULES[target.selectedIndex] })}
        >
          {TRANSFER_RULES.map((rule) => (
            <option key={rule} value={rule}>
              {text.transfers[rule]}
            </option>
          ))}
        </select>
      </label>
    </>
  );
}

function DefaultFields(): ReactElement {
  const indexing = useOutages((state) => state.indexing);
  return (
    <fieldset className="compare-form faults-defaults">
      <legend>{text.whereMissing}</legend>
      {DEFAULTED.map((name) => (
        <NumberField
          key={name}
          label={text.defaults[name]}
          unit={name === 'repairH' ? 'h' : undefined}
          min={0}
          small={name !== 'customers'}
          value={indexing[name]}
          onCommit={(value) => set({ [name]: value })}
          onClear={() => set({ [name]: undefined })}
        />
      ))}
    </fieldset>
  );
}

/** For a case without failure rates: how to give it some, and the defaults that serve until then. */
export function NoData(): ReactElement | null {
  if (hasFailureRates(useSource())) return null;
  return (
    <div className="faults-empty" data-testid="faults-no-data">
      <p>
        <b>{text.noData}</b> {text.noDataHelp}{' '}
        <button type="button" className="link plan-link" onClick={() => showDock('edit')}>
          {text.toEditor}
        </button>
      </p>
      <DefaultFields />
    </div>
  );
}

/** Among the settings, unless they are in sight already. */
export function FoldedDefaults(): ReactElement | null {
  return hasFailureRates(useSource()) ? <DefaultFields /> : null;
}
