import { BASE_SCENARIO } from '../core/model/case';
import type {
  Hindrance,
  OutageReport,
  Restoration,
  RestoreOptions,
  RestoreResult,
  RestoreStep,
  ScenarioViolation,
  StateCheck,
} from '../core/studies/outages/types';
import { localised } from './common/locale';
import { fixed, kw } from './common/numbers';
import { plan as enPlan } from './en/plan';
import * as en from './en/restore';
import { addFaultWords } from './faults';
import { plan as ptPlan } from './pt/plan';
import * as pt from './pt/restore';
import { describeMove, describeViolation } from './results';

const words = localised(en.restore, pt.restore);
const planWords = localised(enPlan, ptPlan);

addFaultWords(localised(en.FAULTS, pt.FAULTS));

const load = (value: number): string => kw(value, 1);
const sentences = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(' ');

function violationIn(violation: ScenarioViolation): string {
  const { scenario } = violation;
  return describeViolation(violation) + (scenario === BASE_SCENARIO ? '' : words.inScenario(scenario));
}

function describeTrip({ kind, branch, bus }: NonNullable<OutageReport['trip']>): string {
  return words.trips(words.devices[kind], branch, bus);
}

/** What trips, the zone, and what is dark after the reset, in whole sentences. */
export function describeOutage({ trip, tripped, trippedKw, zone, zoneKw, darkKw }: OutageReport): string {
  if (!trip) return words.dead;
  return sentences(
    words.tripped(describeTrip(trip), words.buses(tripped.length), load(trippedKw)),
    zone.length === 0 ? words.noZone : words.zone(words.buses(zone.length), load(zoneKw)),
    darkKw !== trippedKw && words.afterReset(load(darkKw)),
  );
}

/** One word. */
export function describeStage({ stage }: Pick<RestoreStep, 'stage'>): string {
  return words.stages[stage];
}

/** A label of two or three words. */
export function describeRestoreStatus({ status }: Pick<Restoration, 'status'>): string {
  return words.statuses[status];
}

/** What is operated, without a full stop. */
export function describeRestoreStep(step: RestoreStep, { trip }: OutageReport): string {
  const { stage, action, branch, from, to, moves, openEnds = {} } = step;
  if (trip && stage === 'trip') return describeTrip(trip);
  if (stage === 'reset') return (trip?.kind === 'fuse' ? words.replace : words.reclose)(branch);
  if (moves.length === 0) return `${words.openProtection(branch)} (${from} – ${to})`;
  const hasEnds = moves.length > 1 || Object.hasOwn(openEnds, branch);
  if (hasEnds || moves.some((move) => move.switch !== undefined)) return moves.map(describeMove).join('; ');
  return `${planWords[action]} ${branch} (${from} – ${to})`;
}

/** "Kept", or the worst broken limit. */
export function describeCheck({ converged, violations: [worst] }: StateCheck): string {
  if (!converged) return `${planWords.broken(null)}: ${words.unsolved}`;
  return worst ? `${planWords.broken(null)}: ${violationIn(worst)}` : planWords.kept;
}

/** The outcome, in whole sentences. Where no state keeps the limits, it says what may help under these options. */
export function describeRestoration(restoration: Restoration, { limits }: RestoreOptions = {}): string {
  const { status, unservedKw, darkKw, switchings, violations } = restoration;
  if (status === 'infeasible' || status === 'unknown')
    return sentences(
      status === 'infeasible' ? words.noneKeeps : words.noneFound,
      violations.length > 0 && words.breaks(violationIn(violations[0])),
      limits !== 'no-worse' && words.tryNoWorse,
      words.tryEmergency,
    );
  if (unservedKw === 0)
    return switchings === 0 ? words.nothingDark : words.allBack(words.switchings(switchings));
  if (unservedKw === darkKw) return words.noneBack(load(unservedKw));
  return words.partBack(load(darkKw - unservedKw), words.switchings(switchings), load(unservedKw));
}

/** What is proven of it, in whole sentences. Empty where no state keeps the limits, or nothing trips. */
export function describeRestoreProof(restoration: Restoration): string {
  const { status, reason, trip, unservedKw, unservedWeighted, boundWeighted } = restoration;
  if (!reason) return status === 'optimal' && trip ? words.proven : '';
  const bound =
    boundWeighted >= unservedWeighted * (1 - 1e-9)
      ? words.loadProven
      : words.bound(load(boundWeighted), unservedWeighted !== unservedKw);
  return sentences(words.reasons[reason], status === 'feasible' && boundWeighted > 0 && bound);
}

/** Such as "200.0 kW: with 36 closed, bus 29 is at …", without a full stop. */
export function describeHindrance(hindrance: Hindrance): string {
  const amount = load(hindrance.kw);
  if (hindrance.code === 'limit')
    return `${amount}: ${words.limit(hindrance.branch, violationIn(hindrance.violation))}`;
  if (hindrance.code === 'no-solution') return `${amount}: ${words.noSolution(hindrance.branch)}`;
  return `${amount}: ${words.hindrances[hindrance.code]}`;
}

/** What stands in the way, in a few words for a table's cell. Empty where nothing does. */
export function describeInTheWay({ hindrances, violations, converged }: Restoration): string {
  const limit = ({ kind, bus, branch }: ScenarioViolation): string =>
    `${words.limits[kind]} ${bus ?? branch}`;
  if (!converged) return words.unsolved;
  if (violations.length > 0) return limit(violations[0]);
  return hindrances
    .map((hindrance) => {
      if (hindrance.code === 'limit') return limit(hindrance.violation);
      return hindrance.code === 'no-solution' ? words.unsolved : words.hindrances[hindrance.code];
    })
    .join('; ');
}

/** All the faults, in whole sentences. */
export function describeAllFaults(
  { faults, asked }: Pick<RestoreResult, 'faults' | 'asked'>,
  { limits }: RestoreOptions = {},
): string {
  const count = (holds: (fault: Restoration) => boolean): number => faults.filter(holds).length;
  const dark = count(({ unservedKw }) => unservedKw > 0);
  const beyond = count(({ status }) => status === 'infeasible' || status === 'unknown');
  const worst = faults.reduce(
    (most, fault) => (fault.unservedKw > most.unservedKw ? fault : most),
    faults[0],
  );
  return sentences(
    faults.length < asked && words.stoppedAt(fixed(faults.length, 0), fixed(asked, 0)),
    dark === 0 ? words.allRestored(faults.length) : words.someDark(fixed(dark, 0), faults.length),
    dark > 0 && words.worst(worst.branch, load(worst.unservedKw)),
    words.provenCount(
      fixed(
        count(({ reason }) => !reason),
        0,
      ),
      fixed(faults.length, 0),
    ),
    beyond > 0 && words.beyondLimits(fixed(beyond, 0)),
    beyond > 0 && (limits === 'no-worse' ? words.tryEmergency : words.tryNoWorse),
  );
}

/** What no restoration takes into account. */
export function restoreNotModelled(): string {
  return words.notModelled;
}
