import { useState } from 'react';
import type { ReactElement } from 'react';
import { todayOpen } from '../../../core/model/case';
import type { Case, Topology } from '../../../core/model/case';
import { compileNetwork } from '../../../core/model/network';
import { countTopologies } from '../../../core/topology/count';
import { SwitchSpace } from '../../../core/topology/space';
import { caseOf, useJob, useTaught } from '../../../state/taught';
import { fixed } from '../../../words/common/numbers';
import { Landscape } from '../landscape/Landscape';
import { Pages } from './Pages';
import type { Page } from './Pages';
import { Feeder, Table, Waiting, setOf } from './parts';
import { words } from './words';

const OPTIONS = { method: 'classic', mostIterations: 0 } as const;
const FLOWS_A_SECOND = 100;

interface Size {
  readonly source: Case;
  readonly count: number;
}

async function sizesJob(): Promise<Size[]> {
  const cases = await Promise.all(['ring5', 'feeder16', 'feeder33', 'feeder69'].map(caseOf));
  return cases.map((source) => ({
    source,
    count: countTopologies(new SwitchSpace(compileNetwork(source))).count,
  }));
}

export function WhyRadial(): ReactElement {
  const ring = useTaught('ring5', OPTIONS);
  const sizes = useJob(sizesJob);
  const [tried, setTried] = useState<Topology>([]);
  if (!ring.value) return <Waiting work={ring} />;
  if (!sizes.value) return <Waiting work={sizes} />;
  const { source, lecture } = ring.value;
  const [best] = lecture.landscape;
  const largest = sizes.value[sizes.value.length - 1];
  const minutes = largest.count / FLOWS_A_SECOND / 60;
  const ids = source.branches.map(({ id }) => id);
  const rows = sizes.value.map(({ source: { name, branches }, count }) => [
    name,
    branches.length,
    fixed(count, 0),
  ]);
  const growth = <Table label={words.growth} head={words.growthHead} rows={rows} />;
  const pages: Page[] = [
    {
      words: words.radial,
      figure: <Feeder source={source} open={tried} onChange={setTried} />,
      question: { ...words.howMany(lecture.topologies), value: lecture.topologies, within: 0, unit: '' },
    },
    {
      words: words.choice,
      figure: <Feeder source={source} open={todayOpen(source)} />,
      question: { ...words.whichOpen(best.lossKw), choices: ids, right: ids.indexOf(best.open[0]) },
    },
    {
      words: words.hard,
      figure: growth,
      question: {
        ...words.howLong(largest.source.name, FLOWS_A_SECOND, minutes),
        value: minutes,
        within: 1,
        unit: 'min',
      },
    },
    { words: words.plan(setOf(best.open)), figure: <Landscape lecture={lecture} cutsDone={0} /> },
  ];
  return <Pages lesson={1} pages={pages} />;
}
