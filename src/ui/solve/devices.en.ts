import type { Placement } from '../../core/model/devices';
import { plain } from '../../words/common/numbers';
import { en } from './text.en';

const one = (each: Placement): string =>
  each.kind === 'capacitor'
    ? `${plain(each.kvar)} kvar capacitor at bus ${each.bus}`
    : `${plain(each.kw)} kW generator at bus ${each.bus}`;

export const devicesEn = {
  ...en.devices,
  capacitors: 'Capacitors, up to',
  generators: 'Generators, up to',
  capacitorSize: 'Capacitor size',
  generatorSize: 'Generator size',
  outputOf: (names: readonly string[]): string =>
    `Generator output in ${names.length > 3 ? `${names[0]} to ${names.at(-1)}` : names.join(', ')}`,
  fullOutput: 'share of its size; 1 each',
  sites: 'Candidate buses',
  everyBus: 'all but sources and spare buses',
  addSelected: 'Add selected buses',
  install: 'Install',
  list: (placements: readonly Placement[]): string => placements.map(one).join('; '),
  built: 'These devices are now part of the case. Undo takes them out, with the switching.',
  staleDevices: 'Its devices cannot be shown or applied on the edited case.',
  iterationNote: 'An iteration is drawn with its switches alone, without devices.',
  dispatch: 'Reactive dispatch',
  scenario: 'Scenario',
  injected: 'Injected (bus: kvar)',
  noneBinds: 'No limit binds.',
  priceNote: 'A limit’s cost is the loss that easing it would save: an estimate for a small change.',
  firstOf: (shown: number, all: number): string => `The first ${shown} of ${all} scenarios.`,

  compare: 'Compare switching, devices and both',
  comparison: 'Switching, devices and both',
  ways: { switching: 'Switching alone', devices: 'Devices alone', both: 'Both' },
  saving: 'Saving',
  together: (both: string, beyond: string, better: 'switching' | 'devices'): string =>
    `Together they save ${both}, which is ${beyond} more than ${better} alone.`,
  noGain: (better: 'switching' | 'devices'): string => `Together they do no better than ${better} alone.`,
  overlap: (amount: string): string => `The two savings overlap: their sum overstates it by ${amount}.`,
  synergy: (amount: string): string => `That is ${amount} more than the sum of the two savings.`,
  unproven: 'Not every run is proven, so these are the best found.',
};
