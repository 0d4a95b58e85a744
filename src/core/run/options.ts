import type { Topology } from '../model/case';
import type { VoltageLimits } from '../model/network';

export const METHOD_NAMES = ['ferreira', 'enumerate'] as const;
export type MethodName = (typeof METHOD_NAMES)[number];

export const DEFAULT_METHOD: MethodName = 'ferreira';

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
}
