import * as z from 'zod/mini';
import { recordPart } from './record/part';

/** What turns a saving in kW into energy and money. JSON-safe. */
export interface PlanSettings {
  /** Hours a year for which the saving holds. */
  readonly hours: number;
  /** For one MWh. */
  readonly price: number;
  readonly currency: string;
}

const DEFAULT_PLAN_SETTINGS: PlanSettings = { hours: 8760, price: 100, currency: 'EUR' };

const amount = z.number().check(z.gte(0));

export const usePlanSettings = recordPart<PlanSettings>('plan', {
  fresh: DEFAULT_PLAN_SETTINGS,
  fields: { hours: amount, price: amount, currency: z.string() },
  linked: true,
  follow: null,
});
