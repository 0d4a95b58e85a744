import type { Topology } from '../model/case';
import type { VoltageLimits } from '../model/network';

export const METHOD_NAMES = ['benders', 'ferreira', 'exchange', 'enumerate'] as const;
export type MethodName = (typeof METHOD_NAMES)[number];

export const DEFAULT_METHOD: MethodName = 'benders';
export const DEFAULT_GAP = 1e-4;

export interface CommonOptions extends VoltageLimits {
  /** Names, patterns such as `h*`, or `all`. The default is `base` alone. */
  readonly scenarios?: readonly string[];
}

export interface FlowOptions extends CommonOptions {
  /** Exactly these branches are open. The default is today's state. */
  readonly open?: Topology;
}

export interface SolveOptions extends CommonOptions {
  readonly method?: MethodName;
  /** The open branches to start from. The default is today's state. */
  readonly start?: Topology;
  /** Branches that keep today's state. */
  readonly lock?: readonly string[];
  /** At most this many branches may differ from today's state. */
  readonly maxSwitchings?: number;
  /** Proven means LS − LI ≤ max(gap × LS, 1e-6 kW). */
  readonly gap?: number;
  /** Stop after this long, with the best topology and bound so far. */
  readonly timeLimitSeconds?: number;
}
