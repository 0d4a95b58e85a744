import type { ReactElement } from 'react';
import { useTaught } from '../../../state/taught';
import { Landscape } from '../landscape/Landscape';
import { countInvalid, pointsOf } from '../landscape/points';
import { Pages } from './Pages';
import type { Page } from './Pages';
import { Waiting, setOf } from './parts';
import { words } from './words';

const SHARP = { method: 'ferreira' } as const;
const VALID = { method: 'benders' } as const;

export function LyingCut(): ReactElement {
  const sharp = useTaught('feeder33', SHARP);
  const valid = useTaught('feeder33', VALID);
  const done = (sharp.value?.lecture.iterations.length ?? 0) + (valid.value?.lecture.iterations.length ?? 0);
  if (!sharp.value || sharp.running) return <Waiting work={sharp} iterations={done} />;
  if (!valid.value || valid.running) return <Waiting work={valid} iterations={done} />;
  const [{ lecture }, { lecture: honest }] = [sharp.value, valid.value];
  const [count, honestCount] = [lecture.iterations.length, honest.iterations.length];
  const firstLie = lecture.iterations.findIndex(({ number }) => countInvalid(lecture, number) > 0) + 1;
  const [best] = pointsOf(lecture, count).filter(({ feasible }) => feasible);
  const { bestKw } = lecture.iterations[count - 1];
  const pages: Page[] = [
    { words: words.promise, figure: <Landscape lecture={lecture} cutsDone={Math.max(0, firstLie - 1)} /> },
    {
      words: words.firstLie(firstLie, countInvalid(lecture, firstLie)),
      figure: <Landscape lecture={lecture} cutsDone={firstLie} />,
    },
    {
      words: words.hidden(count, bestKw, setOf(best.open), best.lossKw, best.estimateKw),
      figure: <Landscape lecture={lecture} cutsDone={count} zoomed />,
      question: {
        ...words.lieCosts(bestKw, best.lossKw),
        value: (bestKw ?? NaN) - (best.lossKw ?? NaN),
        within: 0.02,
        unit: 'kW',
      },
    },
    {
      words: words.honest(
        honestCount,
        honest.iterations[honestCount - 1].bestKw,
        countInvalid(honest, honestCount),
      ),
      figure: <Landscape lecture={honest} cutsDone={honestCount} zoomed />,
    },
  ];
  return <Pages lesson={4} pages={pages} />;
}
