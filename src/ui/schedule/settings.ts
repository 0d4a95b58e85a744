import type { Case } from '../../core/model/case';
import { BASE_SCENARIO } from '../../core/model/case';
import { timelineOf } from '../../core/model/timeline';
import { CADENCES } from '../../core/studies/schedule/types';
import type { Cadence, ScheduleOptions } from '../../core/studies/schedule/types';
import { usePlanSettings } from '../../state/plan';
import { useRules } from '../../state/rules';
import { useSchedule } from '../../state/schedule';
import type { ScheduleSettings } from '../../state/schedule';
import { useWorkspace } from '../../state/workspace';

/** Over more steps than these, changes are by day, and then by month, until the user says otherwise. */
const MOST_STEPS_BY = { step: 200, day: 2000 };

/** The settings as the case can take them. */
export interface FittedSettings extends ScheduleSettings {
  readonly every: Cadence;
  readonly first: number;
  readonly last: number;
  readonly count: number;
  readonly cadences: readonly Cadence[];
  readonly remotes: number;
}

function fitted(source: Case, settings: ScheduleSettings): FittedSettings {
  const { count = 1, minutes } = timelineOf(source) ?? {};
  const last = Math.min(settings.last ?? count, count);
  const first = Math.min(settings.first ?? 1, last);
  const cadences: readonly Cadence[] = minutes ? CADENCES : ['step', 'day'];
  const steps = last - first + 1;
  const usual = steps <= MOST_STEPS_BY.step ? 'step' : minutes && steps > MOST_STEPS_BY.day ? 'month' : 'day';
  const every = cadences.find((each) => each === settings.every) ?? usual;
  const remotes = source.branches.filter(({ remote }) => remote).length;
  return {
    ...settings,
    first,
    last,
    count,
    cadences,
    every,
    remotes,
    remoteOnly: settings.remoteOnly && remotes > 0,
  };
}

/** The settings, and the options that they make with the screen's rules and scenario. */
export function useScheduleOptions(): { settings: FittedSettings; options: ScheduleOptions } {
  const source = useWorkspace(({ draft }) => draft.case);
  const scenario = useWorkspace((state) => state.scenario);
  const { lock, limits, controls } = useRules();
  const price = usePlanSettings((state) => state.price);
  const settings = fitted(
    source,
    useSchedule((state) => state.settings),
  );
  const { cost, inMoney, every, remoteOnly, first, last } = settings;
  const options = {
    ...(inMoney ? { switchingCost: cost, price } : { switchingKwh: cost }),
    ...(scenario !== BASE_SCENARIO && { scenarios: [scenario] }),
    steps: `${first}:${last}`,
    every,
    remoteOnly,
    lock,
    limits,
    controls,
  };
  return { settings, options };
}
