import type { CsvRows } from '../export/csv';
import { text } from './text';
import { PHASES } from './voltages';
import type { Profile } from './voltages';

/** The buses in today's order from the source outwards, and then those that are not fed today. */
export function profileRows({ buses, unit, today, shown, phases }: Profile): CsvRows {
  const order = new Set([...today.route.order, ...buses.keys()]);
  return [
    [
      text.busColumn,
      text.inPu(text.shown),
      text.inPu(text.today),
      ...(phases ? PHASES.map((phase) => text.inPu(text.phase(phase))) : []),
      ...[text.shown, text.today].map((state) => text.distanceColumn(state, text.units[unit])),
    ],
    ...Array.from(order, (i) => [
      buses[i].id,
      shown.voltages[i],
      today.voltages[i],
      ...(phases ?? []).map((voltages) => voltages[i]),
      ...[shown, today].map(({ route: { distance } }) => (Number.isNaN(distance[i]) ? null : distance[i])),
    ]),
  ];
}
