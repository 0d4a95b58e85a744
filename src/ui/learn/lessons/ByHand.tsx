import type { ReactElement } from 'react';
import { useTaught } from '../../../state/taught';
import { fixed } from '../../../words/common/numbers';
import { Landscape } from '../landscape/Landscape';
import { Tex, texId } from '../common/Tex';
import { CutFormula } from './CutFormula';
import { Pages } from './Pages';
import type { Page } from './Pages';
import { Feeder, Table, Trace, Waiting, setOf } from './parts';
import { words } from './words';

const OPTIONS = { method: 'classic' } as const;

export function ByHand(): ReactElement {
  const work = useTaught('ring5', OPTIONS);
  if (!work.value || work.running) return <Waiting work={work} />;
  const { source, lecture } = work.value;
  const { iterations } = lecture;
  const [first, second] = iterations;
  const [cut] = first.cuts.filter((each) => each.type === 'switches');
  const [{ lambda, mu }] = first.slaves;
  const [target] = lecture.landscape;
  const cutKw = cut.terms.reduce(
    (sum, { branch, closed, slopeKw }) =>
      sum + slopeKw * (Number(!target.open.includes(branch)) - Number(closed)),
    cut.lossKw,
  );
  const buses = source.buses.map(({ id }) => id);
  const dearest = lambda.indexOf(Math.max(...lambda));
  const sum = source.branches.map(({ id }) => `x_{${texId(id)}}`).join(' + ');
  const feeder = <Feeder source={source} open={first.open} />;
  const pages: Page[] = [
    {
      words: words.master(setOf(first.open), first.lowerKw),
      figure: (
        <>
          <Tex block>{`\\min \\alpha, \\quad \\alpha \\ge 0, \\quad ${sum} = ${lecture.closedCount}`}</Tex>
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
            rows={buses.map((id, i) => [id, fixed(lambda[i], 4), fixed(mu[i], 4)])}
          />
        </>
      ),
      question: { ...words.dearest(lambda[dearest]), choices: buses, right: dearest },
    },
    {
      words: words.cut,
      figure: (
        <>
          <CutFormula cut={cut} />
          {feeder}
        </>
      ),
      question: {
        ...words.cutAt(setOf(target.open), cutKw, target.lossKw),
        value: cutKw,
        within: 0.1,
        unit: 'kW',
      },
    },
    {
      words: words.limits(setOf(second.open), second.lowerKw, first.upperKw),
      figure: <Landscape lecture={lecture} cutsDone={1} />,
    },
    {
      words: words.proof(iterations.length, lecture.topologies, iterations[iterations.length - 1].bestKw),
      figure: (
        <>
          <Landscape lecture={lecture} cutsDone={iterations.length} />
          <Trace iterations={iterations} />
        </>
      ),
    },
  ];
  return <Pages lesson={2} pages={pages} />;
}
