/** What the names of a profile table and of its columns say. */
import { undefuse } from '../tables/csv';
import { plain } from '../tables/headers';

/** A column about the steps, and not a shape. */
export type TimePart = 'time' | 'date' | 'year' | 'month' | 'day' | 'hour' | 'minute' | 'hours' | 'step';

const TIME_PARTS: readonly (readonly [TimePart, RegExp])[] = [
  ['hours', /^(hours|horas)$/],
  ['time', /^(utc|local|start)?(t|time|timestamp|datetime|dateandtime|timeofday|start)(utc|local)?$/],
  ['time', /^(tempo|datahora|dataehora|horario|instante|inicio)$/],
  ['date', /^(date|data)$/],
  ['year', /^(year|ano)$/],
  ['month', /^(month|mes)$/],
  ['day', /^(day|dia)$/],
  ['hour', /^(hour|hr|hora|hourending|hourofday|hourofyear)$/],
  ['minute', /^(minutes?|minutos?)$/],
  ['step', /^(step|timestep|passo|index|#|period|periodo|interval|intervalo)$/],
];

const BRACKETED = /^(.*?)\s*[([（]([^()[\]]*)[)\]）]$/s;

export function timePartOf(header: string): TimePart | undefined {
  const [, stem = header, unit = ''] = BRACKETED.exec(header.trim().slice(0, 200)) ?? [];
  if (shapeUnitOf(unit)) return undefined;
  const name = plain(stem);
  if (/^(duration|duracao)$/.test(name) && /^(h|hours|horas|)$/.test(plain(unit))) return 'hours';
  return TIME_PARTS.find(([, pattern]) => pattern.test(name))?.[0];
}

/** How many minutes a 1 stands for in a column of time elapsed. */
export function minutesPerUnit(header: string): number {
  if (/\b(min|minutes?|minutos?)\b/i.test(header)) return 1;
  return /[([](s|secs?|seconds?|segundos?)[)\]]/i.test(header) ? 1 / 60 : 60;
}

export interface ShapeUnit {
  readonly kind: 'factors' | 'percent' | 'kw' | 'kwh';
  /** What turns a value into a factor, kW or kWh. */
  readonly scale: number;
}

const PREFIXES: Partial<Record<string, number>> = { '': 1e-3, k: 1, m: 1e3 };

export function shapeUnitOf(text: string): ShapeUnit | undefined {
  const unit = plain(text);
  if (/^(pu|factors?|fator(es)?)$/.test(unit)) return { kind: 'factors', scale: 1 };
  if (/^(%|pct|percent)$/.test(unit)) return { kind: 'percent', scale: 0.01 };
  const [power, prefix, energy] = /^([km]?)(?:w|var)(h?)$/.exec(unit) ?? [];
  return power ? { kind: energy ? 'kwh' : 'kw', scale: PREFIXES[prefix] ?? 1 } : undefined;
}

/** A unit in brackets is no part of the name, and one after an underscore is. */
export function shapeHeader(header: string): { name: string; unit?: ShapeUnit } {
  const whole = undefuse(header.trim()).normalize().replace(/\s+/g, ' ');
  const [, stem, inside = ''] = (whole.length < 200 && BRACKETED.exec(whole)) || [];
  const unit = shapeUnitOf(inside);
  if (unit && stem) return { name: stem, unit };
  const ending = /(?:^|[_ ])([km](?:w|var)h?|pct)$|%$/i.exec(whole)?.[0];
  return { name: whole, unit: unit ?? shapeUnitOf(ending ?? '') };
}

/** Whether a row names a column of dates or times, and some other. */
export function isProfileHeader(cells: readonly string[]): boolean {
  const parts = cells.slice(0, 100).map(timePartOf);
  return (
    cells.length > 1 &&
    parts.some((part) => part === 'time' || part === 'date' || part === 'hours' || part === 'hour')
  );
}
