import '../stepper/stepper.css';
import './section.css';
import { useState } from 'react';
import type { JSX } from 'react';
import type { LossTangent, TreeMode } from '../../../core/studies/teach/tree/events';
import { tangentKwAt } from '../../../core/studies/teach/tree/physics';
import { largestBy } from '../../../core/studies/teach/tree/telling';
import { kw, percent } from '../../../words/common/numbers';
import { text as common } from '../common/text';
import { sectionColour } from '../stepper/parts';
import { Plot } from '../stepper/Plot';
import type { Series } from '../stepper/Plot';
import type { TreeMoment } from './moment';
import { text } from './text';

const MOST_TANGENTS = 10;
/** The curve runs this many times as far as the power at its point. */
const REACH = 1.6;

function modeLabel(mode: TreeMode): string {
  return 'open' in mode ? common.openAt(mode.open) : common.feeds(mode.sends, mode.feeds);
}

interface CurveProps {
  readonly moment: TreeMoment;
  readonly group: number;
  readonly mode: number;
}

/** A feeding mode's true loss, with the LP's point and tangents. All are drawn at one voltage and power factor. */
function Curve({ moment: { picture, event, physics, weights }, group, mode }: CurveProps): JSX.Element {
  const solution = weights && picture.solution;
  const isOwn = (each: { mode: number; group: number }): boolean =>
    each.mode === mode && each.group === group;
  const flow = solution?.flows.find(isOwn);
  const fresh = 'tangents' in event ? event.tangents.filter(isOwn) : [];
  const earlier = picture.tangents
    .filter((each) => isOwn(each) && !fresh.includes(each) && (solution?.held.includes(each.id) ?? true))
    .slice(-MOST_TANGENTS);
  const through = flow ?? (fresh.at(-1) ?? earlier.at(-1))?.at;
  if (!through) return <p className="learn-note">{text.section.noTangent}</p>;
  const scenarios = picture.groups[group];
  const range = [Math.min(0, REACH * through.pKw), Math.max(REACH * Math.abs(through.pKw), 1)];
  const curve = physics.curve(mode, scenarios, through, range);
  const lineOf = (tangent: LossTangent): Series['points'] =>
    [curve[0], curve[curve.length - 1]].map((point) => ({ x: point.pKw, y: tangentKwAt(tangent, point) }));
  const series: Series[] = [
    ...earlier.map((each) => ({
      name: text.section.tangents,
      colour: 'var(--muted)',
      dashed: true,
      points: lineOf(each),
    })),
    {
      name: common.cut.trueLoss,
      colour: 'var(--text)',
      points: curve.map(({ pKw, lossKw }) => ({ x: pKw, y: lossKw })),
    },
    ...fresh.map((each) => ({
      name: text.section.fresh,
      colour: 'var(--diagram-marked)',
      points: lineOf(each),
    })),
    ...(flow
      ? [
          {
            name: text.section.point,
            colour: 'var(--accent)',
            dots: true,
            points: [{ x: flow.pKw, y: flow.lossKw }],
          },
        ]
      : []),
  ];
  const [{ lossKw }] = physics.lossesAt(mode, scenarios, [through]);
  const title = flow ? text.section.gap(kw(flow.lossKw), kw(lossKw)) : common.cut.sectionLoss;
  const isPartial = flow && (weights?.get(mode) ?? 1) < 0.995;
  return (
    <Plot
      label={common.cut.curve}
      xName={isPartial ? text.section.scaled : common.cut.delivered}
      yName={title}
      series={series}
    />
  );
}

interface SectionCurveProps extends Omit<CurveProps, 'mode'> {
  readonly section: number;
  /** The mode whose curve is drawn first. Without it, that is the feeding mode of most weight. */
  readonly mode?: number;
}

/** A section's modes with their weights, and the loss curve of one that feeds. */
export function SectionCurve({ moment, group, section, mode }: SectionCurveProps): JSX.Element {
  const { picture, weights, dropped, index } = moment;
  const { sections, modes } = picture.stage;
  const own = sections[section].modes;
  const [picked, setPicked] = useState<{ index: number; mode: number } | null>(null);
  if (picked && (picked.index !== index || !own.includes(picked.mode))) setPicked(null);
  const feeding = own.filter((m) => 'feeds' in modes[m]);
  const tangentsOf = (m: number): number => picture.tangents.filter((each) => each.mode === m).length;
  const drawn =
    picked?.mode ??
    mode ??
    largestBy(feeding, (m) => 1e6 * (weights?.get(m) ?? 0) + (dropped.has(m) ? -1 : tangentsOf(m)));
  return (
    <div className="section-curve" style={{ color: sectionColour(section) }}>
      <ul aria-label={common.cut.modes} tabIndex={0}>
        {own.map((m) => {
          const weight = weights?.get(m) ?? 0;
          const Name = dropped.has(m) ? 's' : 'span';
          const row = (
            <>
              <Name>{modeLabel(modes[m])}</Name>
              <b>{weight > 0 ? percent(weight, 0) : dropped.has(m) ? text.section.out : ''}</b>
            </>
          );
          return (
            <li key={m} data-out={dropped.has(m)} style={{ backgroundSize: `${100 * weight}% 100%` }}>
              {feeding.includes(m) ? (
                <button
                  type="button"
                  aria-pressed={m === drawn}
                  onClick={() => setPicked({ index, mode: m })}
                >
                  {row}
                </button>
              ) : (
                <div>{row}</div>
              )}
            </li>
          );
        })}
      </ul>
      {drawn === undefined ? (
        <p className="learn-note">{text.section.neverFeeds}</p>
      ) : (
        <Curve moment={moment} group={group} mode={drawn} />
      )}
    </div>
  );
}
