import { create } from 'zustand';

/** What turns a saving in kW into energy and money. JSON-safe. */
export interface PlanSettings {
  /** Hours a year for which the saving holds. */
  readonly hours: number;
  /** For one MWh. */
  readonly price: number;
  readonly currency: string;
}

export const DEFAULT_PLAN_SETTINGS: PlanSettings = { hours: 8760, price: 100, currency: 'EUR' };

export const usePlanSettings = create<PlanSettings>(() => DEFAULT_PLAN_SETTINGS);
