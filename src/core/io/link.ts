import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import * as z from 'zod/mini';
import type { Case } from '../model/case';
import { InputError } from '../model/faults';
import {
  checksum,
  fitWork,
  packCase,
  screenShape,
  storedProfiles,
  unpackCase,
  withoutReservedName,
} from './link-work';
import type { SharedWork } from './link-work';
import { CIRCUITS } from './saved/circuit';
import { packCircuit } from './saved/pack-circuit';
import { packProfiles } from './saved/pack-profiles';
import { NEWEST_VERSIONS, versionsOf } from './saved/versions';

const LINK_PREFIX = '#case/';
const LINK_VERSION = NEWEST_VERSIONS.link;
export const MOST_LINK_CHARACTERS = 64_000;
export const MOST_LINK_BYTES = 2_000_000;

/** Deflate grows at most about a thousandfold, so a step overshoots the limit by a megabyte at most. */
const STEP_BYTES = 1000;

export interface LinkedWork extends SharedWork {
  /** By the name of the part of the app that they belong to, which checks them. */
  readonly settings: Readonly<Record<string, unknown>>;
}

export type LinkFault =
  | { readonly code: 'too-long'; readonly characters: number }
  | { readonly code: 'too-large' }
  | { readonly code: 'newer'; readonly version: number }
  | { readonly code: 'damaged' };

export class LinkError extends Error {
  override readonly name = 'LinkError';
  readonly fault: LinkFault;

  constructor(fault: LinkFault) {
    super(fault.code);
    this.fault = fault;
  }
}

const schema = z.object({
  case: z.unknown(),
  circuit: z.optional(z.unknown()),
  profiles: z.optional(storedProfiles),
  ...screenShape,
  settings: z.record(z.string(), z.unknown()),
});

function checkLength({ length }: string): void {
  if (length > MOST_LINK_CHARACTERS) throw new LinkError({ code: 'too-long', characters: length });
}

/** The fragment, with its `#`. Throws a `LinkError` rather than make one that `decodeLink` would refuse. */
export function encodeLink(linked: LinkedWork): string {
  const circuit = linked.case.circuit && packCircuit(linked.case.circuit);
  const profiles = linked.case.profiles && packProfiles(linked.case.profiles);
  // Each number takes two bytes at the least.
  if (profiles && 2 * profiles.shapes.length * profiles.shapes[0].factors.length > MOST_LINK_BYTES)
    throw new LinkError({ code: 'too-large' });
  const bytes = strToU8(JSON.stringify({ ...linked, case: packCase(linked.case), circuit, profiles }));
  return fragmentFor(`${LINK_PREFIX}${versionsOf(linked.case).link}`, bytes);
}

/** `head`, the packed bytes and their checksum, with slashes between. Throws a `LinkError` if they are too many. */
export function fragmentFor(head: string, bytes: Uint8Array): string {
  if (bytes.length > MOST_LINK_BYTES) throw new LinkError({ code: 'too-large' });
  const base64 = btoa(strFromU8(deflateSync(bytes, { level: 9 }), true));
  const data = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  // The checksum comes last: mail programs leave a final `-` or `_` out of a link.
  const fragment = `${head}/${data}/${checksum(data)}`;
  checkLength(fragment);
  return fragment;
}

function inflate(packed: Uint8Array): string {
  const bytes = new Uint8Array(MOST_LINK_BYTES);
  let size = 0;
  const stream = new Inflate((chunk) => {
    if (size + chunk.length > MOST_LINK_BYTES) throw new LinkError({ code: 'too-large' });
    bytes.set(chunk, size);
    size += chunk.length;
  });
  for (let at = 0; at < packed.length; at += STEP_BYTES)
    stream.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= packed.length);
  return strFromU8(bytes.subarray(0, size));
}

/** The JSON value in a link's data. Throws a `LinkError`. */
export function unpackLink(data: string): unknown {
  try {
    const json = inflate(strToU8(atob(data.replaceAll('-', '+').replaceAll('_', '/')), true));
    return withoutReservedName(JSON.parse(json));
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError({ code: 'damaged' });
  }
}

function parsed(value: unknown): z.infer<typeof schema> | undefined {
  try {
    return schema.safeParse(value).data;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function withCircuit(source: Case | null, packed: unknown): Case | null {
  if (!source || packed === undefined) return source;
  try {
    return { ...source, circuit: CIRCUITS.check(CIRCUITS.unpack(packed), source) };
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** Throws a `LinkError`, and nothing else. */
export function decodeLink(fragment: string): LinkedWork {
  checkLength(fragment);
  const [, version, data = '', sum] = fragment.split('/');
  if (Number(version) > LINK_VERSION) throw new LinkError({ code: 'newer', version: Number(version) });
  const whole = fragment.startsWith(LINK_PREFIX) && /^[1-9]$/.test(version) && sum === checksum(data);
  const read = whole ? parsed(unpackLink(data)) : undefined;
  const source = read && withCircuit(unpackCase(read.case, read.profiles), read.circuit);
  if (!read || !source) throw new LinkError({ code: 'damaged' });
  return { ...fitWork({ ...read, case: source }), settings: read.settings };
}
