import { fixed, pu } from '../../words/common/numbers';

export const en = {
  file: 'voltage profile',
  inPu: (name: string): string => `${name} (pu)`,
  title: 'Voltage along the feeder',
  voltageAxis: 'Voltage, pu',
  distanceAxis: { km: 'Distance from the source, km', ohm: 'Line impedance from the source, Ω' },
  units: { km: 'km', ohm: 'Ω' },
  distanceColumn: (state: string, unit: string): string => `${state}, from the source (${unit})`,
  away: (distance: number, unit: string): string => `${fixed(distance, 2)} ${unit} from the source`,
  keys: 'Voltage chart. The left and right arrows read each bus, and Enter selects it.',
  busColumn: 'Bus',
  today: 'Today',
  todayLowest: 'Today’s lowest phase',
  phases: 'Phase',
  phase: (phase: number): string => `Phase ${phase}`,
  shown: 'On screen',
  byFeeder: 'On screen, coloured by feeder',
  limits: 'Limits',
  limit: (value: number): string => `limit ${pu(value, 3)}`,
  moved: (count: number): string => `${fixed(count, 0)} moved to today’s voltage`,
  lowest: (value: number | null, bus: string | null): string =>
    value === null ? 'no power-flow solution' : `lowest ${pu(value)} at bus ${bus}`,
  bus: (id: string): string => `Bus ${id}`,
  range: (lower: number, upper: number): string => `${pu(lower, 3)} to ${pu(upper, 3)}`,
};
