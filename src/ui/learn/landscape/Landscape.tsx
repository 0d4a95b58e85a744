import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import type { Topology } from '../../../core/model/case';
import { isSameTopology, pointsOf } from '../../../core/studies/lessons/outline';
import type { LectureOutline } from '../../../core/studies/lessons/outline';
import { Mark, Plot } from './Plot';
import type { Shape } from './Plot';
import { blinded } from './points';
import type { LandscapePoint } from './points';
import { text } from './text';
import './landscape.css';

const ZOOMED = 30;

interface LandscapeProps {
  readonly lecture: LectureOutline;
  /** The number of iterations whose cuts count. */
  readonly cutsDone: number;
  /** Whether it opens on the best few topologies. */
  readonly zoomed?: boolean;
  /** Whether it shows the true loss only of topologies that have been priced. */
  readonly blind?: boolean;
  /** The topology whose numbers are read out until another is pointed at. */
  readonly about?: Topology;
}

function describe({ open, lossKw, feasible, estimateKw, excessKw, hidden }: LandscapePoint): string {
  return [
    hidden ? text.unpriced(open) : text.truth(open, lossKw),
    feasible || hidden ? '' : text.breaksLimit,
    estimateKw === null ? text.ruledOut : text.estimate(estimateKw),
    excessKw > 0 ? text.excess(excessKw) : '',
  ].join(' ');
}

function shapesIn(points: readonly LandscapePoint[]): Shape[] {
  const tests: [Shape, (point: LandscapePoint) => boolean][] = [
    ['truth', ({ feasible, hidden }) => feasible && !hidden],
    ['estimate', ({ estimateKw }) => estimateKw !== null],
    ['visited', ({ visited }) => visited],
    ['invalid', ({ excessKw }) => excessKw > 0],
    ['infeasible', ({ feasible, hidden }) => !feasible && !hidden],
    ['excluded', ({ estimateKw }) => estimateKw === null],
  ];
  return tests.flatMap(([shape, test]) => (points.some(test) ? [shape] : []));
}

/** Each radial topology's true loss, with the master's estimate beneath it, or wrongly above. */
export function Landscape({
  lecture,
  cutsDone,
  zoomed: atFirst = false,
  blind = false,
  about,
}: LandscapeProps): ReactElement | null {
  const all = useMemo(() => {
    const every = pointsOf(lecture, cutsDone);
    return blind ? blinded(every) : every;
  }, [lecture, cutsDone, blind]);
  const place = about
    ? Math.max(
        0,
        all.findIndex(({ open }) => isSameTopology(open, about)),
      )
    : 0;
  const [wantsZoom, setZoom] = useState(atFirst && place < ZOOMED);
  const [wanted = place, setPointed] = useState<number>();
  if (all.length === 0) return null;
  const zoomable = !blind && all.length > ZOOMED;
  const zoomed = wantsZoom && zoomable;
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
          {invalid > 0 ? text.invalid(invalid) : blind ? text.blind : text.noneInvalid}
        </span>
        {zoomable && (
          <label>
            <input type="checkbox" checked={zoomed} onChange={({ target }) => setZoom(target.checked)} />
            {text.zoom(ZOOMED)}
          </label>
        )}
      </figcaption>
      <Plot points={points} zoomed={zoomed} ranked={!blind} pointed={pointed} onPoint={setPointed} />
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
