import { timeText } from '../../core/io/saved/pack-profiles';
import type { ProfileFaultValues, ProfileNoteValues } from '../../core/model/profile-codes';
import { fixed, plain } from '../common/numbers';
import { counted, list, listed, quoted } from '../common/phrases';
import type { Wording } from '../common/phrases';

function atRows(rows: readonly number[]): string {
  return `${rows.length === 1 ? 'row' : 'rows'} ${listed(rows)}`;
}

export const PROFILE_FAULTS: Wording<ProfileFaultValues> = {
  'ambiguous-date': ({ cell }) =>
    `In ${quoted(cell)} either the day or the month may come first, and no other date shows which. Choose the order.`,
  'bad-time': ({ cell }) =>
    `${quoted(cell)} is not a date or time like the others. Write it as 2016-01-31 18:00, or 31/01/2016 18:00.`,
  'no-steps': () => 'The table of profiles has no rows of numbers. It needs a row for each step.',
  'no-shape-column': () => 'The table of profiles has no shape. It needs a column of numbers for each.',
  'no-load-shapes': () => 'The file defines no LoadShape with values.',
  'missing-factor': () =>
    'The shape has no value here. Every shape needs one in every step: fill it in, or delete the row.',
  'values-needed': ({ name, peak }) =>
    `${quoted(name)} reaches ${plain(peak)}, which is large for a factor. Say whether the values are factors, percent or kW.`,
  'steps-differ': ({ other, count, otherCount }) =>
    `It has ${counted(count, 'step')}, and ${other} has ${fixed(otherCount, 0)}. Give them the same steps, or both a column of dates.`,
  'times-apart': ({ other }) => `It has no time in common with ${other}.`,
  'hours-differ': ({ other, hours, otherHours }) =>
    `Its steps last ${plain(hours * 60)} min, and those of ${other} ${plain(otherHours * 60)} min. Give them the same steps.`,
  'unknown-shape': ({ name, known }) =>
    `Unknown shape ${quoted(name)}. ${known.length > 0 ? `The shapes are ${list(known)}.` : 'The case has no profiles: give them with it, as profiles.csv or a sheet of that name.'}`,
  'profiles-alone': () => 'These are profiles, which belong to a case. Give them together with its files.',
  'profiles-with-phases': () =>
    'A case with phases takes its profiles from the LoadShapes of its own model, and not from a table.',
};

export const PROFILE_NOTES: Wording<ProfileNoteValues> = {
  'profiles-read': ({ names, steps, hours, first, last }) =>
    `${counted(names.length, 'shape')} (${list(names)}) over ${counted(steps, 'step')}, ${fixed(hours, hours % 1 ? 2 : 0)} h in all${first === undefined || last === undefined ? '' : `, from ${timeText(first)} to ${timeText(last)}`}.`,
  'hour-assumed': () => 'No column gives times or hours, so each step lasts one hour.',
  'day-first-assumed': ({ cell }) => `Dates with dots, such as ${quoted(cell)}, have the day first.`,
  'stamps-end-steps': () =>
    'The days run up to 24:00 and have no 00:00, so each time is the end of its step.',
  'steps-reversed': () => 'The newest row comes first, so the steps were turned round.',
  'clock-changes': ({ times }) =>
    `The clocks change at ${listed(times.map(timeText))}. Every step keeps its length.`,
  'time-gaps': ({ rows, missing }) =>
    `A gap in time comes before ${atRows(rows)}: ${counted(missing, 'step is', 'steps are')} missing. Nothing is filled in, and no step is made longer.`,
  'time-repeats': ({ rows }) =>
    `The time repeats or goes back at ${atRows(rows)}. Every row counts as a whole step.`,
  'time-uneven': ({ rows }) =>
    `The time is off the usual interval at ${atRows(rows)}. No step's length is changed.`,
  'percent-read': ({ names }) => `In percent: ${list(names)}.`,
  'factors-large': ({ name, peak }) =>
    `The values are factors, though ${quoted(name)} reaches ${plain(peak)}. If they are percent or kW, say so, or write it in the header: ${quoted(`${name} (kW)`)}.`,
  'peak-scaled': ({ names }) =>
    `Scaled to a peak of 1, so that a bus's own power is its peak: ${list(names)}.`,
  'power-shared': ({ names }) =>
    `The buses that follow a shape in kW draw those kW between them, in proportion to their own powers: ${list(names)}.`,
  'power-given': ({ ids }) =>
    `Buses with no power of their own were given their share of their shape's peak: ${list(ids)}.`,
  'q-paired': ({ names }) => `Q follows the shape that stands beside that of P: ${list(names)}.`,
  'q-unpaired': ({ name, stem }) =>
    `Q follows the same shape as P. For it to follow ${quoted(name)}, give that as q_profile, or ${quoted(stem)} as load_profile.`,
  'shapes-by-bus': ({ ids }) => `Each of these buses follows the shape that has its name: ${list(ids)}.`,
  'shapes-unfollowed': () => 'No bus follows a shape yet, so every step is the same.',
  'shapes-repeated': ({ names }) =>
    `Shapes shorter than the longest start again at their end: ${list(names)}.`,
  'profiles-replaced': () => "The case's own profiles, in favour of those given.",
  'steps-left-out': ({ count }) => `${counted(count, 'step')} that the other profiles do not have.`,
  'profiles-past-workbook': () =>
    'The profiles, which are too large for a workbook that can be read again. CSV and JSON keep them.',
};
