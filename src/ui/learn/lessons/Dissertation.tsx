import type { ReactElement } from 'react';
import { countPriced } from '../../../core/studies/lessons/outline';
import type { OutlineStep } from '../../../core/studies/lessons/outline';
import { kw } from '../../../words/common/numbers';
import { Landscape } from '../landscape/Landscape';
import { CutFormula } from './CutFormula';
import { Lesson } from './Lesson';
import type { LessonView } from './Lesson';
import type { Page } from './Pages';
import { Feeder, Trace } from './parts';
import { setOf } from './sets';
import { words } from './words';

function storyOf(
  { number, open, lowerKw, upperKw, bestKw, feasible, met }: OutlineStep,
  hasCut: boolean,
  isBundled: boolean,
): string[] {
  const proposal =
    number > 1
      ? words.expects(setOf(open), lowerKw)
      : (isBundled ? words.published : words.borrowed)(setOf(open));
  if (!hasCut && !met) return [proposal, words.excluded];
  const answer = met
    ? [words.stops(upperKw)]
    : number > 1
      ? [words.corrected(upperKw)]
      : words.firstStep(lowerKw, upperKw);
  if (!feasible) return [proposal, ...answer, words.standsIn];
  const rose = upperKw !== null && bestKw !== null && kw(upperKw) !== kw(bestKw);
  return [proposal, ...answer, ...(rose ? [words.rises(bestKw)] : [])];
}

function pagesOf({ source, settings, facts, questions, isBundled }: LessonView<3>): Page[] {
  const { scenario, lecture, shown, best } = facts;
  const { iterations, topologies, end } = lecture;
  const asked = questions?.find((question) => question.id === '3.gap')?.about.iteration;
  const pages = shown.map(({ number, cut }, k): Page => {
    const step = iterations[number - 1];
    const skipped = k > 0 ? number - shown[k - 1].number - 1 : 0;
    return {
      words: [
        words.iteration(number),
        ...(skipped > 0 ? [words.skipped(skipped)] : []),
        ...storyOf(step, cut !== null, isBundled),
      ],
      figure: (
        <>
          <Feeder source={source} scenario={scenario} vMinPu={settings.vMinPu} open={step.open} />
          {cut && <CutFormula cut={cut} />}
          <Trace iterations={iterations.slice(0, number)} />
        </>
      ),
      asks: number === asked ? ['3.gap'] : [],
    };
  });
  if (!questions) return pages;
  const { number, bestKw } = iterations[iterations.length - 1];
  return [
    ...pages,
    {
      words: words.afterwards(countPriced(lecture), topologies, bestKw, best.lossKw, end === 'unfinished'),
      figure: <Landscape lecture={lecture} cutsDone={number} about={best.open} />,
    },
  ];
}

export function Dissertation(): ReactElement {
  return <Lesson lesson={3} pagesOf={pagesOf} />;
}
