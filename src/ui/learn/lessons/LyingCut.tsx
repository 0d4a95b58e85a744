import type { ReactElement } from 'react';
import { countInvalid } from '../../../core/studies/lessons/outline';
import { Landscape } from '../landscape/Landscape';
import { Lesson } from './Lesson';
import type { LessonView } from './Lesson';
import type { Page } from './Pages';
import { setOf } from './sets';
import { words } from './words';

function pagesOf({ facts: { sharp, firstLie, verdict, valid }, questions }: LessonView<4>): Page[] {
  const count = sharp.iterations.length;
  const pages: Page[] = [{ words: words.promise, figure: <Landscape lecture={sharp} cutsDone={0} /> }];
  if (firstLie === null && !verdict) return pages;
  const about = questions?.find((question) => question.id === '4.error')?.about.open;
  pages.push({
    words: firstLie === null ? words.noLie(count) : words.firstLie(firstLie, countInvalid(sharp, firstLie)),
    figure: <Landscape lecture={sharp} cutsDone={firstLie ?? count} about={about} />,
    asks: ['4.error'],
  });
  if (!verdict) return pages;
  const { best, outcome, foundKw, estimateKw } = verdict;
  pages.push({
    words: [
      words.outcomes[outcome],
      words.ended(count, sharp.end === 'met', foundKw),
      `${words.optimum(setOf(best.open), best.lossKw)} ${words.because[outcome](estimateKw)}`,
    ],
    figure: <Landscape lecture={sharp} cutsDone={count} about={best.open} zoomed />,
    asks: ['4.cost'],
  });
  if (!valid) return pages;
  const done = valid.iterations.length;
  pages.push({
    words: words.honest(
      done,
      valid.iterations.at(-1)?.bestKw ?? null,
      countInvalid(valid, done),
      valid.end !== 'unfinished',
    ),
    figure: <Landscape lecture={valid} cutsDone={done} about={best.open} zoomed />,
  });
  return pages;
}

export function LyingCut(): ReactElement {
  return <Lesson lesson={4} pagesOf={pagesOf} opening={words.promise} />;
}
