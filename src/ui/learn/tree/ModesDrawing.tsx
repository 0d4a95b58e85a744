import './tree.css';
import { useLayoutEffect, useMemo, useState } from 'react';
import type { JSX } from 'react';
import { between, distance } from '../../../core/layout/geometry';
import type { BranchRoute } from '../../../core/layout/geometry';
import { kw, percent } from '../../../words/common/numbers';
import { shortLabel } from '../../network/elements';
import { laidOut } from '../../network/laid-out';
import { sectionColour } from '../stepper/parts';
import type { TreeMoment } from './moment';
import { useSize } from './size';
import { text } from './text';

/** Below this the drawing is scrolled, not shrunk. */
const LEAST_SCALE = 0.4;
const LARGEST_SCALE = 1.2;
const LETTERING_PX = 11;
/** A weight or a share of the largest flow that is too small to draw. */
const SLIGHT = 0.005;
const PIE = 12;

interface BranchState {
  readonly id: string;
  readonly route: BranchRoute;
  readonly section?: number;
  /** How far it is open, from 0 to 1. Null if it cannot be opened, or no longer. */
  readonly openness: number | null;
  /** From its `from` bus. Null without a solution. */
  readonly flowKw: number | null;
}

function branchStates(moment: TreeMoment, group: number): BranchState[] {
  const { source, picture, physics, weights, dropped, open } = moment;
  const { stage, solution, groups } = picture;
  const { layout } = laidOut(source);
  const sections = new Map(stage.sections.flatMap(({ branches }, s) => branches.map((id) => [id, s])));
  const opening = new Map(
    stage.modes.flatMap((mode, m) => ('open' in mode && !dropped.has(m) ? [[mode.open, m]] : [])),
  );
  const flows = weights && solution && physics.branchFlowsKw(solution, group, groups[group]);
  return source.branches.map(({ id, closed }, e) => {
    const [section, mode] = [sections.get(id), opening.get(id)];
    const inModes =
      mode === undefined ? (section === undefined && !closed ? 1 : null) : (weights?.get(mode) ?? 0);
    const openness = open ? (open.includes(id) ? 1 : null) : inModes;
    return { id, route: layout.branches[e], section, openness, flowKw: flows && (flows.get(id) ?? 0) };
  });
}

/** A head on the last stretch before the bus that receives. */
function Arrow({
  route: { points },
  forwards,
  size,
}: {
  readonly route: BranchRoute;
  readonly forwards: boolean;
  readonly size: number;
}): JSX.Element {
  const [tip, before] = forwards ? points.toReversed() : points;
  const { x, y } = between(tip, before, Math.min(8 / (distance(tip, before) || 1), 1));
  const degrees = (Math.atan2(tip.y - before.y, tip.x - before.x) * 180) / Math.PI;
  return (
    <path
      className="modes-arrow"
      d={`M0 0L-14 ${-size}V${size}Z`}
      transform={`translate(${x} ${y}) rotate(${degrees})`}
    />
  );
}

function SwitchMark({
  route: { at },
  openness,
}: {
  readonly route: BranchRoute;
  readonly openness: number;
}): JSX.Element {
  if (openness < SLIGHT)
    return <rect className="modes-switch" x={at.x - 5} y={at.y - 5} width={10} height={10} />;
  return (
    <g
      className="modes-pie"
      transform={`translate(${at.x} ${at.y}) rotate(-90)`}
      data-partly={openness < 1 - SLIGHT}
    >
      <circle r={PIE} />
      <circle r={PIE / 2} strokeWidth={PIE} pathLength={1} strokeDasharray={`${1 - openness} 1`} />
    </g>
  );
}

function lineOf({ points }: BranchRoute): string {
  return points.map(({ x, y }) => `${x},${y}`).join(' ');
}

interface ModesDrawingProps {
  readonly moment: TreeMoment;
  readonly group: number;
  /** The section that is lit. */
  readonly section: number | null;
  readonly onSection?: (section: number) => void;
}

/** The feeder by sections, with the switches that may still open, and the LP's flows and partly open switches. */
export function ModesDrawing({ moment, group, section: lit, onSection }: ModesDrawingProps): JSX.Element {
  const { source, picture, question, weights, open } = moment;
  const { buses, bounds } = laidOut(source).layout;
  const branches = useMemo(() => branchStates(moment, group), [moment, group]);
  const [host, room] = useSize();
  const [width, height] = [bounds.right - bounds.left, bounds.bottom - bounds.top];
  const fit = Math.min((room.width - 4) / width, (room.height - 4) / height, LARGEST_SCALE);
  const [isWhole, setWhole] = useState(false);
  const overflows = fit < 0.85 * LEAST_SCALE;
  const scale = overflows && !isWhole ? LEAST_SCALE : fit;
  const litRoutes = branches.filter(({ section }) => section === lit);
  const { x, y } = litRoutes.at(litRoutes.length >> 1)?.route.at ?? buses[0].at;
  useLayoutEffect(() => {
    host.current?.scrollTo(
      (x - bounds.left) * scale - room.width / 2,
      (y - bounds.top) * scale - room.height / 2,
    );
  }, [host, x, y, bounds, scale, room]);
  const mostKw = Math.max(1e-9, ...branches.map(({ flowKw }) => Math.abs(flowKw ?? 0)));
  const junctions = new Set(picture.stage.sections.flatMap((each) => [each.buses[0], each.buses.at(-1)]));
  return (
    <div className="modes-drawing">
      <div
        ref={host}
        className="tree-scroll"
        tabIndex={scale > fit ? 0 : undefined}
        role="img"
        aria-label={text.feeder.title}
      >
        <svg
          className="tree-room"
          viewBox={`${bounds.left} ${bounds.top} ${width} ${height}`}
          width={width * scale}
          height={height * scale}
          fontSize={Math.max(17, Math.min(LETTERING_PX / scale, 24))}
        >
          <g className="modes-halo">
            {litRoutes.map(({ id, route }) => (
              <polyline key={id} points={lineOf(route)} />
            ))}
          </g>
          {branches.map(({ id, route, section, openness, flowKw }) => {
            const share = flowKw === null ? null : Math.abs(flowKw) / mostKw;
            const thickness =
              share === null ? (section === undefined ? 2.5 : 5) : 2.5 + 11 * Math.sqrt(share);
            const isNamed = (openness ?? 0) >= SLIGHT || id === question?.branch;
            return (
              <g
                key={id}
                className="modes-branch"
                color={section === undefined ? 'var(--muted)' : sectionColour(section)}
                data-asked={id === question?.branch}
                onClick={section === undefined ? undefined : () => onSection?.(section)}
              >
                <title>
                  {text.feeder.branch(
                    id,
                    flowKw === null ? null : kw(Math.abs(flowKw), 0),
                    weights && openness ? percent(openness, 0) : null,
                  )}
                </title>
                <polyline className="modes-target" points={lineOf(route)} />
                <polyline
                  points={lineOf(route)}
                  strokeWidth={thickness}
                  strokeDasharray={(openness ?? 0) > 1 - SLIGHT ? '7 6' : undefined}
                />
                {flowKw !== null && (share ?? 0) > SLIGHT && (
                  <Arrow route={route} forwards={flowKw > 0} size={4 + 0.7 * thickness} />
                )}
                {openness !== null && <SwitchMark route={route} openness={openness} />}
                {isNamed && <text {...between(route.at, route.label, 1.35)}>{shortLabel(id)}</text>}
              </g>
            );
          })}
          {source.buses.map(({ id, source: isSource }, i) => {
            const { at, label } = buses[i];
            return (
              <g
                key={id}
                className="modes-bus"
                data-junction={isSource || junctions.has(id)}
                data-asked={id === question?.bus}
              >
                {isSource ? (
                  <rect x={at.x - 9} y={at.y - 13} width={18} height={26} />
                ) : (
                  <circle cx={at.x} cy={at.y} r={junctions.has(id) || id === question?.bus ? 9 : 5.5} />
                )}
                <text {...label}>{shortLabel(id)}</text>
              </g>
            );
          })}
        </svg>
      </div>
      {overflows && (
        <button
          type="button"
          className="button small"
          aria-pressed={isWhole}
          onClick={() => setWhole(!isWhole)}
        >
          {text.feeder.whole}
        </button>
      )}
      <ul className="modes-key learn-note">
        <li>
          <i data-mark="junction" /> {text.feeder.junction}
        </li>
        {!open && (
          <li>
            <i data-mark="switch" /> {text.feeder.mayOpen}
          </li>
        )}
        {weights && (
          <li>
            <i data-mark="pie" /> {text.feeder.partly}
          </li>
        )}
        {(weights ?? open) && (
          <li>
            <i data-mark="open" /> {text.feeder.open}
          </li>
        )}
        <li>{weights ? text.feeder.flows : text.feeder.colours}</li>
      </ul>
    </div>
  );
}
