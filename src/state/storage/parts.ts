import type { StoreApi } from 'zustand';
import type { ZodMiniType } from 'zod/mini';

type Values = Readonly<Record<string, unknown>>;

interface Part {
  readonly linked: boolean;
  readonly read: () => Values;
  readonly restore: (values: Values) => void;
}

const parts = new Map<string, Part>();
const listeners = new Set<() => void>();

/**
 * Keeps some fields of a store with the open case, in the browser's storage and, if `linked`, in links.
 * Call it before the first case opens. A field that fails its check keeps its default.
 */
export function keepFields<State extends object>(
  name: string,
  store: StoreApi<State>,
  checks: { readonly [Field in keyof State]?: ZodMiniType<State[Field]> },
  { linked = false } = {},
): void {
  const fields = Object.keys(checks) as (keyof State & string)[];
  parts.set(name, {
    linked,
    read: () => Object.fromEntries(fields.map((field) => [field, store.getState()[field]])),
    restore(values) {
      const sound: Partial<State> = {};
      for (const field of fields) {
        const checked = checks[field]?.safeParse(values[field]);
        if (checked?.success) sound[field] = checked.data;
      }
      store.setState(sound);
    },
  });
  store.subscribe(() => listeners.forEach((listener) => listener()));
}

export function readParts(wanted: 'all' | 'linked'): Record<string, Values> {
  const chosen = [...parts].filter(([, part]) => wanted === 'all' || part.linked);
  return Object.fromEntries(chosen.map(([name, part]) => [name, part.read()]));
}

export function restoreParts(saved: Values): void {
  for (const [name, part] of parts) {
    const values = saved[name];
    if (typeof values === 'object' && values !== null) part.restore({ ...values });
  }
}

export function onPartChange(listener: () => void): void {
  listeners.add(listener);
}
