/** The state shown, parted into lines of one colour: by phase, by feeder, or as one. */
import type { Case, Topology } from '../../core/model/case';
import { feederOfBuses, feedersOf, IN_SUBSTATION } from '../../core/topology/feeders';
import { feederColours, SUBSTATION_COLOUR } from '../network/feeder-colours';
import { shownStates } from './geometry';
import type { ProfileRoute } from './route';
import { PHASES } from './voltages';
import type { Profile, ProfileState } from './voltages';

export interface ProfileSeries {
  readonly colour: string;
  /** The feeders that have this colour. */
  readonly feeders: readonly string[];
  readonly state: ProfileState;
  readonly spans: ProfileRoute['spans'];
  readonly buses: readonly number[];
}

export const phaseColour = (phase: number): string => `var(--phase-${phase})`;

function byFeeder(source: Case, open: Topology, state: ProfileState): ProfileSeries[] {
  const [owners, colours] = [feederOfBuses(source, open), feederColours(source)];
  const colourOf = (bus: number): string =>
    owners[bus] === IN_SUBSTATION ? SUBSTATION_COLOUR : colours[owners[bus]];
  return [...new Set([SUBSTATION_COLOUR, ...colours])]
    .map((colour) => ({
      colour,
      feeders: feedersOf(source).flatMap(({ name }, f) => (colours[f] === colour ? [name] : [])),
      state,
      spans: state.route.spans.filter(([, bus]) => colourOf(bus) === colour),
      buses: state.route.order.filter((bus) => colourOf(bus) === colour),
    }))
    .filter(({ buses }) => buses.length > 0);
}

export function seriesOf(source: Case, open: Topology, profile: Profile): ProfileSeries[] {
  if (!source.circuit && feedersOf(source).length > 1) return byFeeder(source, open, profile.shown);
  return shownStates(profile).map((state, k) => ({
    colour: profile.phases ? phaseColour(PHASES[k]) : 'var(--accent)',
    feeders: [],
    state,
    spans: state.route.spans,
    buses: state.route.order,
  }));
}
