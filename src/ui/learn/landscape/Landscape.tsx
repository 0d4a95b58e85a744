import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import type { Lecture } from '../../../core/teach/record';
import { Mark, Plot } from './Plot';
import type { Shape } from './Plot';
import { pointsOf } from './points';
import type { Point } from './points';
import { text } from './text';
import './landscape.css';

const ZOOMED = 30;

interface LandscapeProps {
  readonly lecture: Lecture;
  /** The number of iterations whose cuts count. */
  readonly cutsDone: number;
  /** Whether it opens on the best few topologies. */
  readonly zoomed?: boolean;
}

function describe({ open, lossKw, feasible, estimateKw, excessKw }: Point): string {
  return [
    text.truth(open, lossKw),
    feasible ? '' : text.breaksLimit,
    estimateKw === null ? text.ruledOut : text.estimate(estimateKw),
    excessKw > 0 ? text.excess(excessKw) : '',
  ].join(' ');
}

function shapesIn(points: readonly Point[]): Shape[] {
  const tests: [Shape, (point: Point) => boolean][] = [
    ['truth', ({ feasible }) => feasible],
    ['estimate', ({ estimateKw }) => estimateKw !== null],
    ['visited', ({ visited }) => visited],
    ['invalid', ({ excessKw }) => excessKw > 0],
    ['infeasible', ({ feasible }) => !feasible],
    ['excluded', ({ estimateKw }) => estimateKw === null],
  ];
  return tests.flatMap(([shape, test]) => (points.some(test) ? [shape] : []));
}

/** Each radial topology's true loss, with the master's estimate beneath it, or wrongly above. */
export function Landscape({
  lecture,
  cutsDone,
  zoomed: atFirst = false,
}: LandscapeProps): ReactElement | null {
  const all = useMemo(() => pointsOf(lecture, cutsDone), [lecture, cutsDone]);
  const [wantsZoom, setZoom] = useState(atFirst);
  const [wanted, setPointed] = useState(0);
  if (all.length === 0) return null;
  const zoomed = wantsZoom && all.length > ZOOMED;
  const points = zoomed ? all.slice(0, ZOOMED) : all;
  const pointed = Math.min(wanted, points.length - 1);
  const invalid = all.filter(({ excessKw }) => excessKw > 0).length;
  const scope =
    all.length === lecture.topologies ? text.all : lecture.landscapeIsExact ? text.best : text.found;
  return (
    <figure className="landscape" data-testid="landscape">
      <figcaption>
        <strong>{scope(all.length, lecture.topologies)}</strong>
        <span className={invalid > 0 ? 'badge bad' : 'badge'}>
          {invalid > 0 ? text.invalid(invalid) : text.noneInvalid}
        </span>
        {all.length > ZOOMED && (
          <label>
            <input type="checkbox" checked={zoomed} onChange={({ target }) => setZoom(target.checked)} />
            {text.zoom(ZOOMED)}
          </label>
        )}
      </figcaption>
      <Plot points={points} zoomed={zoomed} pointed={pointed} onPoint={setPointed} />
      <input
        type="range"
        aria-label={text.inspect}
        aria-valuetext={describe(points[pointed])}
        max={points.length - 1}
        value={pointed}
        onChange={({ target }) => setPointed(target.valueAsNumber)}
        onKeyDown={(event) => event.key.startsWith('Arrow') && event.stopPropagation()}
      />
      <p className="landscape-readout">{describe(points[pointed])}</p>
      <ul className="landscape-legend">
        {shapesIn(points).map((shape) => (
          <li key={shape}>
            <svg width={16} height={16} aria-hidden>
              <Mark shape={shape} x={8} y={8} size={4.5} />
            </svg>
            {text.legend[shape]}
          </li>
        ))}
      </ul>
    </figure>
  );
}
