import type { ForeignDraft } from '../common/foreign-draft';
import { isFields, unwrapped } from './frames';
import type { Fields } from './frames';

export const SWITCH_R_OVER_X = 2;

const UNSUPPORTED_OPTIONS = [
  'consider_line_temperature',
  'tdpf',
  'distributed_slack',
  'neglect_open_switch_branches',
];

/** The power flow options that a network stores. */
export interface PandapowerSettings {
  /** Transformers are π sections, not T sections. */
  readonly piModel: boolean;
  /** Transformers are rated by power, not by current. */
  readonly powerLoading: boolean;
  /** Whether sources' angles and phase shifts count. */
  readonly angles: boolean;
  /** The winding that carries a three-winding transformer's no-load loss. */
  readonly lossSide: string;
}

export function settingsOf(fields: Fields, draft: ForeignDraft): PandapowerSettings {
  const stored = fields['user_pf_options'];
  const option = (name: string): unknown => (isFields(stored) ? unwrapped(stored[name]) : undefined);
  for (const name of UNSUPPORTED_OPTIONS) if (option(name)) draft.unsupported('flow-option', name);
  if ((option('switch_rx_ratio') ?? SWITCH_R_OVER_X) !== SWITCH_R_OVER_X)
    draft.unsupported('flow-option', 'switch_rx_ratio');
  const side = option('trafo3w_losses');
  return {
    piModel: option('trafo_model') === 'pi',
    powerLoading: option('trafo_loading') === 'power',
    angles: option('calculate_voltage_angles') !== false,
    lossSide: typeof side === 'string' ? side.toLowerCase() : 'hv',
  };
}
