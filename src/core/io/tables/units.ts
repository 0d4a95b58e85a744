import { plain, unitNamed } from './headers';

/** Units that a header may name and a field may not have. Reading such a column in the field's own would be wrong. */
const ANY_UNIT =
  /^([kmg](w|wh|va|var|varh|v)|va|var|ka|hp|cv|pu|%|percent|rad|km|mi|miles?|k?ft|feet|[mun][hf](km)?|nf|[km]?ohms?((per|por)?(\d*k?m|mi|miles?|\d*k?ft))?|[um]s(per|por)?(k?m|mi|miles?|k?ft))$/;

/** The end of a header such as `PeakMW`, where only the case parts the words. */
const JOINED = /(?<=[\p{Ll}\d])(?:[kMG](?:Wh?|V[Aa][Rr]?|var|V)|kA|Ohms?)$/u;
const LONGEST_RUN = 3;

/** Every run of a header's words: the longest first, so that Ω/km is not taken for Ω, and then the last first. */
function runsOf(header: string): string[] {
  const words = header.slice(0, 200).match(/%|°|[\p{L}\p{N}?]+/gu) ?? [];
  const runs: string[] = [];
  for (let length = LONGEST_RUN; length > 0; length--)
    for (let at = words.length - length; at >= 0; at--) runs.push(words.slice(at, at + length).join(''));
  return runs;
}

export type HeaderUnit = { readonly unit: string } | { readonly foreign: string };

/** The unit that a header names, anywhere in it. A single letter counts only in brackets or at the end. */
export function unitIn(header: string, units: readonly string[]): HeaderUnit | undefined {
  const bracketed = [...header.matchAll(/[([]([^()[\]]{1,30})[)\]]/g)].map(([, inner]) => inner).toReversed();
  const last = /[\s_,](\p{L})$/u.exec(header)?.[1];
  const candidates = [
    ...bracketed,
    ...runsOf(header).filter((run) => run === '%' || plain(run).length > 1),
    JOINED.exec(header)?.[0],
    last,
  ].filter((text) => text !== undefined);
  const isUnit = (text: string): boolean => Boolean(unitNamed(text, units)) || ANY_UNIT.test(plain(text));
  const said = candidates.filter(isUnit);
  if (said.length === 0) return undefined;
  // In "Load at 11 kV, MW" the field's own unit counts; in "Ω/mile" the Ω is part of another.
  const [first] = said;
  const unit = said
    .filter((text) => text === first || !plain(first).includes(plain(text)))
    .map((text) => unitNamed(text, units))
    .find(Boolean);
  return unit ? { unit } : { foreign: first };
}
