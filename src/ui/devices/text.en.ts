import type { BindingLimit } from '../../core/evaluation/limits/report';
import { fixed, kw, plain, pu } from '../../words/common/numbers';

type BindingKind = BindingLimit['kind'];

export const UNITS: Record<BindingKind, string> = {
  vmin: 'pu',
  vmax: 'pu',
  current: 'A',
  pmin: 'kW',
  pmax: 'kW',
  qmin: 'kvar',
  qmax: 'kvar',
};

const size = (value: number): string => fixed(value, Math.abs(value) < 10 ? 1 : 0);

export const en = {
  glyphs: {
    capacitor: 'Capacitor',
    reactor: 'Reactor',
    generator: 'Generator',
    dispatch: 'Reactive dispatch',
  },
  placed: 'Placed by the run',
  site: 'Candidate site',
  binds: 'Limit binds',
  kvar: (value: number): string => `${size(value)} kvar`,
  kw: (value: number): string => `${size(value)} kW`,
  injected: (value: number): string => `${value >= 0.05 ? '+' : ''}${size(value)} kvar`,
  range: 'Dispatch range',
  between: (least: number, most: number): string => `${size(least)} to ${size(most)} kvar`,
  dispatchColumn: 'Dispatch, kvar',
  shuntColumn: 'Capacitor, kvar',
  bindingLimits: 'Binding limits',
  meaning: 'The loss that easing the limit would save, at the margin: an estimate for a small change.',
  noneBinds: 'None: no limit holds the dispatch back.',
  noPrices: 'No dispatch within the limits was found, so they have no price.',
  place: { bus: (id: string): string => `Bus ${id}`, branch: (id: string): string => `Branch ${id}` },
  limits: {
    vmin: (limit: number): string => `V ≥ ${pu(limit, 3)}`,
    vmax: (limit: number): string => `V ≤ ${pu(limit, 3)}`,
    current: (limit: number): string => `I ≤ ${fixed(limit, 1)} A`,
    pmin: (limit: number): string => `P ≥ ${size(limit)} kW`,
    pmax: (limit: number): string => `P ≤ ${size(limit)} kW`,
    qmin: (limit: number): string => `Q ≥ ${size(limit)} kvar`,
    qmax: (limit: number): string => `Q ≤ ${size(limit)} kvar`,
  },
  price: (savingKw: number, kind: BindingKind, step: number): string =>
    `costs ${kw(savingKw, savingKw < 0.1 ? 3 : 2)} per ${plain(step)} ${UNITS[kind]}`,
};
