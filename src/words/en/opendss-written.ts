import type { NotInModel, OpenDssWrittenNoteValues } from '../../core/model/opendss-written';
import { counted, listed } from '../common/phrases';
import type { Wording } from '../common/phrases';

const NOT_IN_MODEL: Record<NotInModel, string> = {
  'voltage-limits': 'Voltage limits: read again, every bus has 0.90 to 1.10 pu.',
  'source-limits': "The limits on the sources' power.",
  dispatch: 'Reactive dispatch: those buses keep their fixed powers alone, so the loss may differ.',
  ratings: 'Ratings by terminal or in kVA: each branch gets the lowest, as a current at nominal voltage.',
  'open-ends':
    'Some of the ways in which a branch with charging can open: in states other than the present one, the loss may differ.',
  idle: 'Branches that are out of service, are open without a switch, or can never be supplied.',
  courses: 'The lengths and paths of branches: each line has its whole impedance in a length of 1.',
  'uneven-steps': 'The profiles, since their steps differ in length.',
  dates: 'The dates of the steps: a LoadShape counts hours from its start.',
  'idle-shapes': 'Shapes that no bus follows.',
  'outage-data': 'Customers, priorities, failure rates, repair times and protection.',
  remote: 'Which switches are remote-controlled.',
  unlinked: 'Unloaded buses that can never be supplied, and sources without a branch.',
};

export const OPENDSS_WRITTEN_NOTES: Wording<OpenDssWrittenNoteValues> = {
  'script-written': ({ closes, opens }) =>
    closes + opens === 0
      ? 'The OpenDSS files have this state already, so the script changes nothing.'
      : `Run after the master, the script closes ${counted(closes, 'branch', 'branches')} and opens ${opens}. It holds only the switch state.`,
  'names-made-plain': ({ ids }) =>
    `Names that OpenDSS cannot take were changed, as the file lists: ${listed(ids)}.`,
  'branches-split': ({ ids }) =>
    `Branches that no one OpenDSS element can hold are several in series, with new buses between: ${listed(ids)}.`,
  'impedance-given': ({ ids }) => `Branches of zero impedance were given a negligible one: ${listed(ids)}.`,
  'scenarios-as-steps': ({ ids }) =>
    `The scenarios are the points of daily shapes, from the first: ${listed(ids)}.`,
  'profiles-as-yearly': ({ steps, hours }) =>
    `The profiles are yearly LoadShapes: solve mode=yearly number=${steps} stepsize=${hours * 3600} runs through them.`,
  'not-in-model': ({ what }) => NOT_IN_MODEL[what],
};
