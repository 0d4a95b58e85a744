/** A sketch of each lesson's idea, on a sheet of 240 by 100. None shows a result. */
import type { ReactElement } from 'react';
import type { LessonNumber } from '../../../core/studies/lessons/syllabus';

type SketchPoint = readonly [x: number, y: number];

function dots(className: string, radius: number, spots: readonly SketchPoint[]): ReactElement[] {
  return spots.map(([x, y]) => <circle key={`${x} ${y}`} className={className} cx={x} cy={y} r={radius} />);
}

const FLOOR = <path className="sketch-axis" d="M36 88H204" />;
const TRUE_LOSSES = [56, 53, 48, 44, 36, 30, 24, 16].map((y, k): SketchPoint => [50 + 20 * k, y]);

const PICTURES: Record<LessonNumber, ReactElement> = {
  // A ring, open at one point.
  1: (
    <>
      <path className="sketch-line" d="M40 50H70M190 38V20H70V80H190V62" />
      <path className="sketch-upper" d="M190 62L204 42" />
      <rect className="sketch-ink" x={30} y={40} width={20} height={20} rx={3} />
      {dots('sketch-bus', 6, [
        [110, 20],
        [155, 20],
        [110, 80],
        [155, 80],
      ])}
      {dots('sketch-upper-dot', 3.5, [
        [190, 38],
        [190, 62],
      ])}
    </>
  ),
  // A cut, touching the loss at one topology.
  2: (
    <>
      {FLOOR}
      <path className="sketch-wash" d="M81 88L204 28.6V88Z" />
      <path className="sketch-curve" d="M44 24Q120 104 196 18" />
      <path className="sketch-line" d="M81 88L204 28.6" />
      {dots('sketch-ink', 3.5, [
        [59, 38],
        [90, 57],
        [120, 62.5],
        [181, 33.5],
      ])}
      {dots('sketch-bus', 6, [[150, 54.7]])}
    </>
  ),
  // The limits, closing in.
  3: (
    <>
      {FLOOR}
      <path className="sketch-wash" d="M48 14L84 30L120 24L156 42L192 46L156 52L120 58L84 68L48 82Z" />
      <path className="sketch-upper" d="M48 14L84 30L120 24L156 42L192 46" />
      <path className="sketch-line" d="M48 82L84 68L120 58L156 52L192 46" />
      {dots('sketch-bus', 6, [[192, 46]])}
    </>
  ),
  // Estimates under the true losses, but for the best.
  4: (
    <>
      {FLOOR}
      <path
        className="sketch-bars"
        d="M50 88V30M70 88V64M90 88V56M110 88V66M130 88V46M150 88V52M170 88V34M190 88V40"
      />
      {dots('sketch-ink', 3.5, TRUE_LOSSES)}
      <path className="sketch-bad" d="M50 18L59 33H41Z" />
    </>
  ),
  // Three topologies in three scenarios. The middle one has the lowest worst.
  5: (
    <>
      {FLOOR}
      <path className="sketch-bars" d="M50 88V68M64 88V46M78 88V14M162 88V20M176 88V48M190 88V66" />
      <path className="sketch-bars chosen" d="M106 88V50M120 88V56M134 88V44" />
      <path className="sketch-upper dashed" d="M36 44H204" />
    </>
  ),
  // A tree, whose leaves are all closed but one.
  6: (
    <>
      <path className="sketch-line" d="M120 16L80 46L56 80M80 46L104 80M120 16L160 46L136 80M160 46L184 80" />
      {dots('sketch-bus', 6, [
        [120, 16],
        [80, 46],
        [160, 46],
      ])}
      {dots('sketch-upper-dot', 5, [
        [56, 80],
        [104, 80],
        [184, 80],
      ])}
      <rect className="sketch-ink" x={129} y={73} width={14} height={14} rx={3} />
    </>
  ),
};

export function LessonPicture({ lesson }: { readonly lesson: LessonNumber }): ReactElement {
  return (
    <svg className="lesson-picture" viewBox="0 0 240 100" aria-hidden>
      {PICTURES[lesson]}
    </svg>
  );
}
