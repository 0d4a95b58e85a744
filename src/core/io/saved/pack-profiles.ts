/** Profiles as files, links and records hold them: a time is written only where it does not follow from the last. */
import * as z from 'zod/mini';
import type { Case } from '../../model/case';
import { refuse } from '../../model/faults';
import type { Profiles } from '../../model/profiles';

const MINUTE_MS = 60_000;
const LAST_MINUTE = Date.UTC(9999, 0) / MINUTE_MS;

/** As `2016-01-01 00:15`, with seconds only where there are any. */
export function timeText(minutes: number): string {
  const iso = new Date(Math.round(minutes * 60) * 1000).toISOString();
  return iso.slice(0, 19).replace('T', ' ').replace(/:00$/, '');
}

function minutesAt(text: string): number {
  const minutes = Date.parse(`${text.replace(' ', 'T')}Z`) / MINUTE_MS;
  // The parser would take 30 February for a day in March.
  return Number.isFinite(minutes) && timeText(minutes).startsWith(text.slice(0, 10)) ? minutes : NaN;
}

/** When the next step starts, to the second. */
function after(minutes: number, hours: Profiles['hours'], index: number): number {
  return Math.round(minutes * 60 + (typeof hours === 'number' ? hours : hours[index]) * 3600) / 60;
}

/** The numbers are left to `checkProfiles`, which is far quicker at millions of them. */
const numbers = z.custom<readonly number[]>(Array.isArray);

export const profilesSchema = z.strictObject({
  hours: z.union([z.number(), numbers]),
  /** By step, counted from 1. */
  times: z.optional(z.record(z.string(), z.string())),
  shapes: z.array(z.strictObject({ name: z.string(), factors: numbers })),
});

type PackedProfiles = z.infer<typeof profilesSchema>;

export function packProfiles({ shapes, hours, minutes }: Profiles): PackedProfiles {
  const breaks = minutes?.flatMap((time, at) =>
    at > 0 && time === after(minutes[at - 1], hours, at - 1) ? [] : [[at + 1, timeText(time)]],
  );
  return {
    hours,
    times: breaks && Object.fromEntries(breaks),
    shapes: shapes.map(({ name, factors }) => ({ name, factors })),
  };
}

/** Throws an `InputError` for times that cannot be. */
export function unpackProfiles({ shapes, hours, times }: PackedProfiles, file?: string): Profiles {
  if (!times) return { shapes, hours };
  const factors = shapes[0]?.factors ?? [];
  for (const step of new Set(['1', ...Object.keys(times)])) {
    const place = { file, field: `profiles.times.${step}` };
    if (!(step in times)) refuse({ code: 'missing-value', place });
    if (!/^[1-9]\d*$/.test(step) || Number(step) > factors.length || Number.isNaN(minutesAt(times[step])))
      refuse({ code: 'not-allowed', value: JSON.stringify(times[step]), place });
  }
  let time = NaN;
  const minutes = factors.map(
    (_, at) => (time = at + 1 in times ? minutesAt(times[at + 1]) : after(time, hours, at - 1)),
  );
  if (minutes.some((one) => one > LAST_MINUTE))
    refuse({
      code: 'not-allowed',
      value: String(hours).slice(0, 60),
      place: { file, field: 'profiles.hours' },
    });
  return { shapes, hours, minutes };
}

/** For a format that has no room for them. */
export function withoutProfiles({ profiles: _profiles, ...source }: Case): Case {
  const buses = source.buses.map(({ loadProfile: _load, qProfile: _q, genProfile: _gen, ...bus }) => bus);
  return { ...source, buses };
}
