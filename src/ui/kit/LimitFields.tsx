import type { ReactElement } from 'react';
import { busRefusingLimits, limitedBuses } from '../../core/edit/case';
import { edit, useWorkspace } from '../../state/workspace';
import { NumberField } from './NumberField';
import { limitText } from './limit-text';

const LIMITS = ['vMinPu', 'vMaxPu'] as const;
type LimitField = (typeof LIMITS)[number];

interface LimitFieldsProps {
  readonly labels: Readonly<Record<LimitField, string>>;
  /** Left out, all. */
  readonly buses?: readonly string[];
}

/** The voltage limits of some buses. They are the case's data, so undo takes a change back. */
export function LimitFields({ labels, buses }: LimitFieldsProps): ReactElement[] {
  const source = useWorkspace((state) => state.draft.case);
  const reached = limitedBuses(source, buses);

  function refusal(key: LimitField, value: number): string | null {
    if (value <= 0) return limitText.notPositive;
    const bus = busRefusingLimits(source, { [key]: value }, buses);
    if (!bus) return null;
    return key === 'vMinPu'
      ? limitText.mustBeBelow(bus.vMaxPu, bus.id)
      : limitText.mustBeAbove(bus.vMinPu, bus.id);
  }

  return LIMITS.map((key) => (
    <NumberField
      key={key}
      label={labels[key]}
      unit="pu"
      value={reached.every((bus) => bus[key] === reached[0][key]) ? reached.at(0)?.[key] : null}
      placeholder={reached.length > 0 ? limitText.mixed : undefined}
      disabled={reached.length === 0}
      validate={(value) => refusal(key, value)}
      onCommit={(value) => edit({ type: 'set-limits', limits: { [key]: value }, buses })}
    />
  ));
}
