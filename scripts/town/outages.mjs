// What the studies of faults need. It draws its own lots, so the streets and loads do not depend on it.
import { blocksBetween, round, seeded } from './map.mjs';
import * as plan from './plan.mjs';

function addCustomers({ buses }) {
  const random = seeded(plan.SEED + 1);
  for (const bus of buses.filter(({ load }) => load)) {
    const each = plan.LOAD_KINDS[bus.load.kind].kwEach * (0.8 + 0.4 * random());
    bus.customers = Math.max(1, Math.round(bus.load.kw / each));
  }
}

function addEssentials({ buses }) {
  for (const { name, near, kind, priority } of plan.ESSENTIALS) {
    const [nearest] = buses
      .filter(({ load }) => load?.kind === kind)
      .toSorted((a, b) => blocksBetween(a.at, near) - blocksBetween(b.at, near));
    Object.assign(nearest, { id: name, customers: 1, priority });
  }
}

/** A breaker at each feeder's head, a recloser where a country road leaves the streets, and a fuse where a side street or a lane starts. */
function protectionOf({ switchName, startsRoad, startsLateral }) {
  if (switchName?.startsWith('CB ') || startsRoad) return 'breaker';
  return startsLateral ? 'fuse' : undefined;
}

export function addOutageData(town) {
  addCustomers(town);
  addEssentials(town);
  for (const line of town.lines) {
    const { failuresPerKm, repairH } =
      plan.FAILURES[plan.LINE_KINDS[line.kind].overhead ? 'overhead' : 'cable'];
    line.outages = {
      failuresPerYear: round(failuresPerKm * line.km, 4),
      repairH,
      protection: protectionOf(line),
    };
  }
  return town;
}
