import type { Bus, Case } from '../model/case';
import type { DeviceKind } from '../model/devices';
import type { BusValues } from './network';

/** What a user can put at a bus: `dispatch` is a range of reactive power. */
export type Device = DeviceKind | 'dispatch';

const ABSENT: Record<Device, BusValues> = {
  capacitor: { shuntKvar: 0 },
  generator: { genKw: 0, genKvar: 0 },
  dispatch: { qMinKvar: undefined, qMaxKvar: undefined },
};

export function hasRange({ source, qMinKvar, qMaxKvar }: Bus): boolean {
  return !source && Boolean(qMinKvar || qMaxKvar);
}

export function hasDevice(bus: Bus, device: Device): boolean {
  if (device === 'dispatch') return hasRange(bus);
  return device === 'capacitor' ? bus.shuntKvar !== 0 : bus.genKw !== 0 || bus.genKvar !== 0;
}

export function withoutDevice(device: Device): BusValues {
  return ABSENT[device];
}

/** A first size that suits the feeder: a tenth of its load, to one digit. */
export function newDevice({ buses }: Case, device: Device): BusValues {
  const load = buses.reduce((sum, bus) => sum + Math.abs(device === 'generator' ? bus.pKw : bus.qKvar), 0);
  const size = Number((load / 10).toPrecision(1)) || 100;
  if (device === 'dispatch') return { qMinKvar: -size, qMaxKvar: size };
  return device === 'capacitor' ? { shuntKvar: size } : { genKw: size };
}
