import { useMemo } from 'react';
import type { ReactElement } from 'react';
import type { Topology } from '../../../core/model/case';
import { withScenarios } from '../../../core/studies/lessons/shifted';
import { fixed } from '../../../words/common/numbers';
import { scenarioLabel } from '../../kit/bundled';
import { Lesson } from './Lesson';
import type { LessonView } from './Lesson';
import type { Page } from './Pages';
import { Feeder, Table } from './parts';
import { setOf } from './sets';
import { text } from './text';
import { words } from './words';

interface InScenarioProps {
  readonly view: LessonView<5>;
  readonly open: Topology;
  readonly scenario: string;
}

/** The scenario may be one that the lesson made. */
function InScenario({ view: { source, settings, facts }, open, scenario }: InScenarioProps): ReactElement {
  const widened = useMemo(() => withScenarios(source, facts.made), [source, facts.made]);
  return <Feeder source={widened} open={open} scenario={scenario} vMinPu={settings.vMinPu} />;
}

function lossText(lossKw: number | null): string {
  return lossKw === null ? text.notFeasible : fixed(lossKw, 2);
}

function lossTable({ source, facts: { scenarios, table } }: LessonView<5>): ReactElement {
  const rows = table.map(({ open, lossesKw }) => [
    setOf(open),
    ...lossesKw.map((lossKw, s) =>
      lossKw !== null && table.every((other) => (other.lossesKw[s] ?? Infinity) >= lossKw) ? (
        <strong key={s}>★ {lossText(lossKw)}</strong>
      ) : (
        lossText(lossKw)
      ),
    ),
  ]);
  const head = [words.open, ...scenarios.map((name) => `${scenarioLabel(name, source)} (kW)`)];
  return <Table label={words.losses} head={head} rows={rows} />;
}

function roundPage(view: LessonView<5>, k: number): Page {
  const { rounds, scenarios } = view.facts;
  const { known, open, lowerKw, worst, worstKw, upperKw } = rounds[k];
  const label = (name: string): string => scenarioLabel(name, view.source);
  const rows = rounds
    .slice(0, k + 1)
    .map((round, r) => [
      r + 1,
      round.known.map(label).join(', '),
      setOf(round.open),
      `${label(round.worst)}: ${lossText(round.worstKw)}`,
      fixed(round.lowerKw, 2),
      fixed(round.upperKw, 2),
    ]);
  return {
    words: [
      ...words.round(k + 1, known.map(label).join(', '), setOf(open), lowerKw, label(worst), worstKw),
      k === rounds.length - 1
        ? words.roundsEnd(upperKw, known.length, scenarios.length)
        : words.roundGoesOn(label(worst)),
    ],
    figure: (
      <>
        <InScenario view={view} open={open} scenario={worst} />
        <Table label={words.rounds} head={words.roundsHead} rows={rows} />
      </>
    ),
  };
}

function pagesOf(view: LessonView<5>): Page[] {
  const { start, scenario, made, shift, table, topologies, rounds } = view.facts;
  const setting = [
    words.moves,
    ...(made.length > 0 ? [words.made(shift)] : []),
    words.table(table.length === topologies),
  ];
  return [
    {
      words: [words.scenarios, setting.join(' '), words.robust],
      figure: (
        <>
          <InScenario view={view} open={start} scenario={scenario} />
          {lossTable(view)}
        </>
      ),
      asks: ['5.robust', '5.gain'],
    },
    { words: words.generation, figure: lossTable(view) },
    ...rounds.map((_, k) => roundPage(view, k)),
  ];
}

export function Robust(): ReactElement {
  return <Lesson lesson={5} pagesOf={pagesOf} />;
}
