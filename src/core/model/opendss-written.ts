/** What an OpenDSS model of a balanced case cannot hold. */
export type NotInModel =
  | 'voltage-limits'
  | 'source-limits'
  | 'dispatch'
  | 'ratings'
  | 'open-ends'
  | 'idle'
  | 'unlinked'
  | 'courses'
  | 'uneven-steps'
  | 'dates'
  | 'idle-shapes'
  | 'remote'
  | 'outage-data';

/** What is told of a script or a model that was written for OpenDSS. */
export interface OpenDssWrittenNoteValues {
  'script-written': { closes: number; opens: number };
  'names-made-plain': { ids: readonly string[] };
  'branches-split': { ids: readonly string[] };
  'impedance-given': { ids: readonly string[] };
  'scenarios-as-steps': { ids: readonly string[] };
  'profiles-as-yearly': { steps: number; hours: number };
  'not-in-model': { what: NotInModel };
}
