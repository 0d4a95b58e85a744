import { fixed, pu } from '../../words/common/numbers';

export const en = {
  file: 'voltage profile',
  inPu: (name: string): string => `${name} (pu)`,
  title: 'Voltage along the feeder',
  voltageAxis: 'Voltage, pu',
  busAxis: 'Buses in today’s order, from the source outwards',
  busColumn: 'Bus',
  today: 'Today',
  todayLowest: 'Today’s lowest phase',
  phases: 'Phase',
  phase: (phase: number): string => `Phase ${phase}`,
  shown: 'On screen',
  limits: 'Limits',
  moved: (count: number): string => `${fixed(count, 0)} moved to today’s voltage`,
  lowest: (value: number | null, bus: string | null): string =>
    value === null ? 'no power-flow solution' : `lowest ${pu(value)} at bus ${bus}`,
  bus: (id: string): string => `Bus ${id}`,
  range: (lower: number, upper: number): string => `${pu(lower, 3)} to ${pu(upper, 3)}`,
};
