import { lowestVoltage } from '../../core/studies/plan/plan';
import type { Plan, PlanState } from '../../core/studies/plan/plan';
import { meanLossKw } from '../../core/studies/plan/saving';
import type { Saving } from '../../core/studies/plan/saving';
import { fixed, kw, percent } from '../../words/common/numbers';
import * as words from '../../words/plan';
import { DECIMALS, facts, paragraphs, table } from '../terminal/layout';

interface Terms {
  readonly hours: number;
  readonly price?: number;
  readonly currency?: string;
  readonly weights?: readonly number[];
  /** Devices are placed before the first step. */
  readonly installs: boolean;
}

const INSTALL_FIRST =
  'Install the devices first. The saving is against today without them, and leaves out their cost.';

function stepTable({ start, steps }: Plan, { weights, installs }: Terms): string[] {
  const figures = (state: PlanState): string[] => [
    words.describeShape(state),
    fixed(meanLossKw(state, weights), DECIMALS),
    fixed(lowestVoltage(state), 5),
    words.describeLimits(state),
  ];
  const loss = start.scenarios.length > 1 ? 'Mean loss (kW)' : 'Loss (kW)';
  return table(
    ['right', 'left', 'left', 'left', 'right', 'right', 'left'],
    [
      ['Step', 'Action', 'Effect', 'State', loss, 'Lowest (pu)', 'Limits'],
      ['0', installs ? 'Devices installed' : 'Today', '', ...figures(start)],
      ...steps.map((step, k) =>
        [String(k + 1), words.describeAction(step), words.describeEffect(step.effect)].concat(figures(step)),
      ),
    ],
  );
}

function savingLines(plan: Plan, saving: Saving, { hours, price, currency = '', weights }: Terms): string[] {
  const money = price === undefined ? '' : `, worth ${fixed(saving.yearlyMoney, 0)} ${currency}`;
  return [
    ...facts({
      Saving: `${kw(saving.kw, DECIMALS)} (${percent(saving.share)})`,
      'A year': `${fixed(saving.yearlyMwh, 1)} MWh${money}`,
    }),
    words.describeYearly(plan, hours, weights !== undefined),
  ];
}

export function planReport(plan: Plan, saving: Saving | null, terms: Terms): string {
  return paragraphs([
    ['Switching plan:', ...stepTable(plan, terms)],
    [...(terms.installs ? [INSTALL_FIRST] : []), ...words.describeChecks(plan), words.notChecked(plan)],
    saving ? savingLines(plan, saving, terms) : [words.noSaving(plan)],
  ]);
}
