/** The screens and the marking both take their options from here, so that they work on one problem. */
import type { TaskSettings } from '../../model/set-work';
import type { TaughtMethod, TeachOptions } from '../teach/record';

export function teachOptions(settings: TaskSettings): TeachOptions {
  return { ...settings, method: settings.method ?? 'classic' };
}

/** For one of Three cuts. Only `classic` can have a cut for each scenario. */
export function cutsOptions(method: TaughtMethod, settings: TaskSettings): TeachOptions {
  return { ...settings, method, multiCut: (method === 'classic' && settings.multiCut) || undefined };
}
