import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import type { Case, Topology } from '../../../core/model/case';
import { compileNetwork } from '../../../core/model/network';
import { countTopologies } from '../../../core/topology/count';
import { SwitchSpace } from '../../../core/topology/space';
import { caseOf, useJob } from '../../../state/taught';
import { fixed } from '../../../words/common/numbers';
import { Landscape } from '../landscape/Landscape';
import { Lesson } from './Lesson';
import type { LessonView } from './Lesson';
import type { Page } from './Pages';
import { Feeder, Table, Waiting } from './parts';
import { setOf } from './sets';
import { words } from './words';

interface RadialFigureProps {
  readonly view: LessonView<1>;
}

function Meshed({ view: { source, facts, settings } }: RadialFigureProps): ReactElement {
  const [open, setOpen] = useState<Topology>(() =>
    source.branches.flatMap(({ id, closed, switchable }) => (closed || switchable ? [] : [id])),
  );
  return (
    <Feeder
      source={source}
      scenario={facts.scenario}
      vMinPu={settings.vMinPu}
      open={open}
      onChange={setOpen}
    />
  );
}

/** The start, with one open point that moves along its loop. */
function OneLoop({ view: { source, facts, settings } }: RadialFigureProps): ReactElement {
  const { start, tie, loop, scenario } = facts;
  const [point, setPoint] = useState(tie);
  const open = useMemo(
    () =>
      source.branches.flatMap(({ id }) => (id === point || (id !== tie && start.includes(id)) ? [id] : [])),
    [source, start, tie, point],
  );
  const move = (toggled: Topology): void =>
    setPoint(loop.find((id) => id !== point && toggled.includes(id)) ?? point);
  return (
    <Feeder
      source={source}
      scenario={scenario}
      vMinPu={settings.vMinPu}
      open={open}
      loop={loop}
      onChange={move}
    />
  );
}

async function bundledSizes(): Promise<{ source: Case; count: number }[]> {
  const cases = await Promise.all(['ring5', 'feeder16', 'feeder33', 'feeder69'].map(caseOf));
  return cases.map((source) => ({
    source,
    count: countTopologies(new SwitchSpace(compileNetwork(source))).count,
  }));
}

function Growth({ view: { source, facts, isBundled } }: RadialFigureProps): ReactElement {
  const sizes = useJob(bundledSizes);
  if (!sizes.value) return <Waiting work={sizes} />;
  const rows = sizes.value.map(({ source: { name, branches }, count }) => [
    name,
    branches.length,
    fixed(count, 0),
  ]);
  const own = [words.thisFeeder(source.name), source.branches.length, fixed(facts.topologies, 0)];
  return <Table label={words.growth} head={words.growthHead} rows={isBundled ? rows : [...rows, own]} />;
}

function pagesOf(view: LessonView<1>): Page[] {
  const { tie, lecture } = view.facts;
  const pages: Page[] = [
    { words: words.radial, figure: <Meshed view={view} />, asks: ['1.topologies', '1.open'] },
    { words: words.choice(tie), figure: <OneLoop view={view} />, asks: ['1.best', '1.saving'] },
    { words: words.hard, figure: <Growth view={view} />, asks: ['1.time'] },
  ];
  if (!lecture) return pages;
  const plan = words.plan(setOf(lecture.landscape[0].open), lecture.landscapeIsExact);
  return [...pages, { words: plan, figure: <Landscape lecture={lecture} cutsDone={0} /> }];
}

export function WhyRadial(): ReactElement {
  return <Lesson lesson={1} pagesOf={pagesOf} opening={words.radial} />;
}
