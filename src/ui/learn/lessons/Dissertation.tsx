import type { ReactElement } from 'react';
import { useTaught } from '../../../state/taught';
import { Landscape } from '../landscape/Landscape';
import { CutFormula } from './CutFormula';
import { Pages } from './Pages';
import type { Page } from './Pages';
import { Feeder, Trace, Waiting, setOf } from './parts';
import { words } from './words';

/** The start that the dissertation uses. */
const OPTIONS = { method: 'ferreira', start: ['2', '3', '7'] } as const;

export function Dissertation(): ReactElement {
  const work = useTaught('feeder16', OPTIONS);
  if (!work.value || work.running) return <Waiting work={work} />;
  const { source, lecture } = work.value;
  const { iterations, topologies, landscape } = lecture;
  const steps = iterations.map(({ number, open, lowerKw, upperKw, met, cuts }): Page => {
    const gapKw = (upperKw ?? NaN) - lowerKw;
    const story = number === 1 ? words.firstStep : met ? words.lastStep : words.middleStep;
    return {
      words: [words.iteration(number), ...story(setOf(open), lowerKw, upperKw)],
      figure: (
        <>
          <Feeder source={source} open={open} />
          {cuts.map((cut, k) => cut.type === 'switches' && <CutFormula key={k} cut={cut} />)}
          <Trace iterations={iterations.slice(0, number)} />
        </>
      ),
      question:
        number === iterations.length - 1
          ? { ...words.gap(gapKw), value: gapKw, within: 0.1, unit: 'kW' }
          : undefined,
    };
  });
  const priced = new Set(iterations.map(({ open }) => setOf(open))).size;
  const bestKw = landscape.find(({ feasible }) => feasible)?.lossKw ?? null;
  const end: Page = {
    words: words.afterwards(priced, topologies, iterations[iterations.length - 1].bestKw, bestKw),
    figure: <Landscape lecture={lecture} cutsDone={iterations.length} />,
  };
  return <Pages lesson={3} pages={[...steps, end]} />;
}
