import type { ReactElement } from 'react';
import { LEAP_YEAR_HOURS } from '../../core/studies/plan/saving';
import { usePlanSettings } from '../../state/plan';
import { NumberField } from '../kit/NumberField';
import { TextField } from '../kit/TextField';
import { text } from './text';

/** `ownHours` is given where the case's steps are a whole year, whose hours are not the user's to set. */
export function TariffFields({ ownHours }: { readonly ownHours?: number }): ReactElement {
  const { hours, price, currency } = usePlanSettings();
  return (
    <>
      {ownHours === undefined && (
        <NumberField
          label={text.hours}
          unit="h"
          min={0}
          max={LEAP_YEAR_HOURS}
          value={hours}
          onCommit={(value) => usePlanSettings.setState({ hours: value })}
        />
      )}
      <NumberField
        label={text.price}
        min={0}
        value={price}
        onCommit={(value) => usePlanSettings.setState({ price: value })}
      />
      <TextField
        label={text.currency}
        value={currency}
        onChange={(value) => usePlanSettings.setState({ currency: value })}
      />
    </>
  );
}
