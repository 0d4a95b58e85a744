/** The kinds of limit: on a bus's voltage, a branch's terminal, and a source's power. */
export type LimitKind = 'vmin' | 'vmax' | 'current' | 'pmin' | 'pmax' | 'qmin' | 'qmax';

/** The limits that an operating point must keep, in per unit. */
export interface OperatingLimits {
  /** By bus, on the squared voltage. At a source both are the voltage that it holds. */
  readonly lo: Float64Array;
  readonly hi: Float64Array;
  /** By bus, on what a source delivers. */
  readonly pMin: Float64Array;
  readonly pMax: Float64Array;
  readonly qMin: Float64Array;
  readonly qMax: Float64Array;
  /** By rating, on its reading: a squared current or a squared apparent power. */
  readonly rated: Float64Array;
}

const LIMIT_ARRAYS = ['lo', 'hi', 'pMin', 'pMax', 'qMin', 'qMax', 'rated'] as const;

/** Makes `own` again on demand from `usual`, and holds only where they differ. */
export function packedLimits(usual: OperatingLimits, own: OperatingLimits): () => OperatingLimits {
  const changes = LIMIT_ARRAYS.flatMap((name) => {
    const places = Int32Array.from(own[name].keys()).filter((k) => own[name][k] !== usual[name][k]);
    return places.length > 0
      ? [{ name, places, values: Float64Array.from(places, (k) => own[name][k]) }]
      : [];
  });
  return unpacker(usual, changes);
}

/** A function of its own, so that its closure does not keep the whole limits alive. */
function unpacker(
  { lo, hi, pMin, pMax, qMin, qMax, rated }: OperatingLimits,
  changes: readonly { name: keyof OperatingLimits; places: Int32Array; values: Float64Array }[],
): () => OperatingLimits {
  return () => {
    const limits = { lo, hi, pMin, pMax, qMin, qMax, rated };
    for (const { name, places, values } of changes) {
      limits[name] = limits[name].slice();
      for (let k = 0; k < places.length; k++) limits[name][places[k]] = values[k];
    }
    return limits;
  };
}

/** Each limit at the loosest value that it has in any of the sets. */
export function loosest(all: readonly OperatingLimits[]): OperatingLimits {
  const extreme = (name: keyof OperatingLimits, pick: (a: number, b: number) => number): Float64Array =>
    all.reduce(
      (kept, { [name]: own }) => (own === kept ? kept : kept.map((value, k) => pick(value, own[k]))),
      all[0][name],
    );
  return {
    lo: extreme('lo', Math.min),
    hi: extreme('hi', Math.max),
    pMin: extreme('pMin', Math.min),
    pMax: extreme('pMax', Math.max),
    qMin: extreme('qMin', Math.min),
    qMax: extreme('qMax', Math.max),
    rated: extreme('rated', Math.max),
  };
}
