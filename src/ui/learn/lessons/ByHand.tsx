import type { ReactElement } from 'react';
import { countPriced } from '../../../core/studies/lessons/outline';
import { fixed } from '../../../words/common/numbers';
import { Tex, texId } from '../common/Tex';
import { Landscape } from '../landscape/Landscape';
import { CutFormula } from './CutFormula';
import { Lesson } from './Lesson';
import type { LessonView } from './Lesson';
import type { Page } from './Pages';
import { Feeder, Table, Trace } from './parts';
import { setOf } from './sets';
import { words } from './words';

/** A longer sum is not written out. */
const MOST_TERMS = 8;

function pagesOf({ source, settings, facts }: LessonView<2>): Page[] {
  const { scenario, start, branches, closedCount, prices, cut, lecture, finished } = facts;
  const { iterations, topologies, end } = lecture;
  const [first] = iterations;
  const sum =
    branches.length > MOST_TERMS ? '\\sum_k x_k' : branches.map((id) => `x_{${texId(id)}}`).join(' + ');
  const feeder = <Feeder source={source} scenario={scenario} vMinPu={settings.vMinPu} open={start} />;
  const pages: Page[] = [
    {
      words: words.master(setOf(start), first.lowerKw),
      figure: (
        <>
          <Tex block>{`\\min \\alpha, \\quad \\alpha \\ge 0, \\quad ${sum} = ${closedCount}`}</Tex>
          {feeder}
        </>
      ),
    },
    {
      words: words.slave(first.lossKw),
      figure: (
        <>
          {feeder}
          <Table
            label={words.prices}
            head={words.pricesHead}
            rows={prices.map(({ bus, lambda, mu }) => [bus, fixed(lambda, 4), fixed(mu, 4)])}
          />
        </>
      ),
      asks: ['2.dearest'],
    },
    {
      words: words.cut,
      figure: (
        <>
          <CutFormula cut={cut} />
          {feeder}
        </>
      ),
      asks: ['2.cut'],
    },
  ];
  const second = iterations.at(1);
  if (!second) return pages;
  const least = first.estimatesKw.filter(
    (each) => each !== null && fixed(each, 2) === fixed(second.lowerKw, 2),
  );
  pages.push({
    words: words.limits(setOf(second.open), second.lowerKw, first.upperKw, second.met, least.length > 1),
    figure: <Landscape lecture={lecture} cutsDone={1} about={second.open} />,
  });
  if (!finished) return pages;
  const { number, lowerKw, bestKw } = iterations[iterations.length - 1];
  pages.push({
    words:
      end === 'met'
        ? words.proof(number, bestKw, countPriced(lecture), topologies)
        : words.noProof(number, lowerKw, bestKw),
    figure: (
      <>
        <Landscape lecture={lecture} cutsDone={number} />
        <Trace iterations={iterations} />
      </>
    ),
  });
  return pages;
}

export function ByHand(): ReactElement {
  return <Lesson lesson={2} pagesOf={pagesOf} />;
}
