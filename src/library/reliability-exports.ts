/** What the library exports of the reliability indices. */
export { STANDARD_DEFAULTS } from '../core/studies/outages/data';
export type { ReliabilityDefaults, UsedDefault } from '../core/studies/outages/data';
export type * from '../core/studies/outages/front-types';
export { TRANSFER_RULES } from '../core/studies/outages/indices-types';
export type * from '../core/studies/outages/indices-types';
export type { ProtectionKind } from '../core/model/case';
export { describeOutageChange } from '../words/reliability';
export { reliability } from './reliability';
export type { Reliability, ReliabilityControls, ReliabilityEvent, ReliabilityRequest } from './reliability';
