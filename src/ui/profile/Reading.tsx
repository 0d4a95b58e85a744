import { Fragment } from 'react';
import type { CSSProperties, ReactElement } from 'react';
import { pu } from '../../words/common/numbers';
import { text } from './text';
import { PHASES } from './voltages';
import type { Profile } from './voltages';

interface ReadingProps {
  readonly profile: Profile;
  readonly bus: number;
  readonly place: CSSProperties;
}

export function Reading({ profile, bus, place }: ReadingProps): ReactElement {
  const { buses, unit, today, shown, phases } = profile;
  const [lower, upper] = [profile.lower[bus], profile.upper[bus]];
  const rows = [
    ...(phases?.map((voltages, k) => [text.phase(PHASES[k]), pu(voltages[bus])]) ?? [
      [text.shown, pu(shown.voltages[bus])],
    ]),
    [phases ? text.todayLowest : text.today, pu(today.voltages[bus])],
    ...(lower !== null && upper !== null ? [[text.limits, text.range(lower, upper)]] : []),
  ];
  return (
    <div className="card profile-reading" role="status" style={place}>
      <b>{text.bus(buses[bus].id)}</b>
      <span>{text.away(shown.route.distance[bus], text.units[unit])}</span>
      {rows.map(([name, value]) => (
        <Fragment key={name}>
          <span>{name}</span>
          {value}
        </Fragment>
      ))}
    </div>
  );
}
