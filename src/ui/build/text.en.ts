import type { FixedPart } from '../../core/edit/fixed';
import type { Refusal } from '../../core/edit/network';
import type { Fault } from '../../core/model/faults';
import { explainFault } from '../../words/explain';
import { fixed } from '../../words/common/numbers';

const FIXED: Record<FixedPart, string> = {
  elements: 'Buses and branches cannot be added, removed or rejoined here.',
  ids: 'Buses and branches keep their names, which the scripts use.',
  impedance: 'Impedances, charging and taps cannot be changed here.',
  positions: 'Buses cannot be moved here.',
  'voltage-level': 'Nominal voltages cannot be changed here.',
  source: 'Sources cannot be added or removed here.',
  devices: 'Capacitors and other devices cannot be added, changed or removed here.',
  switch: 'Only a line can be made a switch, and the file says at which end it opens.',
};

export const en = {
  editDrawing: 'Edit drawing',
  done: 'Done',
  tools: 'Drawing tools',
  toolNames: {
    move: 'Select',
    bus: 'Add bus',
    branch: 'Add branch',
    capacitor: 'Add capacitor',
    generator: 'Add generator',
    dispatch: 'Add reactive dispatch',
    erase: 'Delete',
  },
  touchMove: 'Tap to select. Drag a bus to move it.',
  hints: {
    move: 'Click to select, Shift-click for several. Drag a bus to move it.',
    bus: 'Click an empty place for a bus, or a bus to extend the feeder from it.',
    branch: 'Click the bus at one end.',
    capacitor: 'Click a bus to give it a capacitor. Set its size in the Edit tab.',
    generator: 'Click a bus to give it a generator. Set its output in the Edit tab.',
    dispatch: 'Click a bus to give it reactive dispatch, then set its range.',
    erase: 'Click a bus, a branch or a device to delete it.',
  },
  otherEnd: (bus: string): string => `From bus ${bus}: click the other end, or press Escape.`,
  keys: 'Arrows go to a bus or branch. Enter uses the tool. Shift with an arrow moves the selected buses. Delete removes the selection.',
  previewing: (label: string): string => `Preview: ${label}`,
  unfinished: 'Unfinished',
  missing: ([first, ...rest]: readonly Fault[]): string =>
    explainFault({ ...first, place: undefined }) +
    (rest.length > 0 ? ` And ${fixed(rest.length, 0)} more.` : ''),
  refusal: (refusal: Refusal): string => {
    if (refusal.code === 'last-bus') return 'A feeder keeps at least one bus.';
    if (refusal.code === 'out-of-reach') return 'That is too far out to draw.';
    if (refusal.code === 'fixed-by-circuit')
      return `${FIXED[refusal.part]} This case has phases: change its OpenDSS files, and open them again.`;
    if (refusal.code === 'occupied') return `Bus ${refusal.bus} is in the way.`;
    return explainFault({ ...refusal, place: undefined });
  },
  notAtSource: 'A source holds its own voltage, so a device there saves nothing. Choose another bus.',
};
