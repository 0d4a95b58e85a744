import type { ReactElement } from 'react';
import { scenarioNames, todayOpen } from '../../../core/model/case';
import type { Case } from '../../../core/model/case';
import { balancedFlow } from '../../../core/studies/balanced-flow';
import { caseOf, generateRounds, useJob } from '../../../state/taught';
import type { Round } from '../../../state/taught';
import { fixed } from '../../../words/common/numbers';
import { scenarioLabel } from '../../kit/bundled';
import { Pages } from './Pages';
import type { Page } from './Pages';
import { Feeder, Table, Waiting, setOf } from './parts';
import { words } from './words';

interface LessonStudy {
  readonly source: Case;
  readonly rounds: readonly Round[];
  /** By branch opened, then by scenario. On a ring, each branch gives one radial topology. */
  readonly lossesKw: readonly (readonly number[])[];
}

async function studyJob(signal: AbortSignal): Promise<LessonStudy> {
  const source = await caseOf('ring5');
  const lossesKw = source.branches.map(({ id }) =>
    balancedFlow(source, { open: [id], scenarios: ['all'] }).scenarios.map(
      ({ lossKw }) => lossKw ?? Infinity,
    ),
  );
  return { source, lossesKw, rounds: await generateRounds(source, signal) };
}

function roundPage({ source, rounds }: LessonStudy, k: number): Page {
  const { known, open, lowerKw, worst, worstKw } = rounds[k];
  const label = (name: string): string => scenarioLabel(name, source);
  const upperKw = (upTo: number): number =>
    Math.min(...rounds.slice(0, upTo + 1).map((round) => round.worstKw));
  const rows = rounds
    .slice(0, k + 1)
    .map((round, r) => [
      r + 1,
      round.known.map(label).join(', '),
      setOf(round.open),
      `${label(round.worst)}: ${fixed(round.worstKw, 2)}`,
      fixed(round.lowerKw, 2),
      fixed(upperKw(r), 2),
    ]);
  return {
    words: [
      ...words.round(k + 1, known.map(label).join(', '), setOf(open), lowerKw, label(worst), worstKw),
      k === rounds.length - 1 ? words.roundsEnd(upperKw(k)) : words.roundGoesOn(label(worst)),
    ],
    figure: (
      <>
        <Feeder source={source} open={open} scenario={worst} />
        <Table label={words.rounds} head={words.roundsHead} rows={rows} />
      </>
    ),
  };
}

export function Robust(): ReactElement {
  const work = useJob(studyJob);
  if (!work.value) return <Waiting work={work} />;
  const study = work.value;
  const { source, rounds, lossesKw } = study;
  const ids = source.branches.map(({ id }) => id);
  const names = scenarioNames(source);
  const robust = rounds[rounds.length - 1];
  const rows = lossesKw.map((losses, e) => [
    setOf([ids[e]]),
    ...losses.map((lossKw, s) =>
      lossesKw.every((other) => other[s] >= lossKw) ? (
        <strong key={s}>★ {fixed(lossKw, 2)}</strong>
      ) : (
        fixed(lossKw, 2)
      ),
    ),
  ]);
  const table = (
    <Table
      label={words.losses}
      head={[words.open, ...names.map((name) => `${scenarioLabel(name, source)} (kW)`)]}
      rows={rows}
    />
  );
  const pages: Page[] = [
    {
      words: words.scenarios,
      figure: (
        <>
          <Feeder source={source} open={todayOpen(source)} />
          {table}
        </>
      ),
      question: { ...words.whichRobust(robust.worstKw), choices: ids, right: ids.indexOf(robust.open[0]) },
    },
    { words: words.generation, figure: table },
    ...rounds.map((_, k) => roundPage(study, k)),
  ];
  return <Pages lesson={5} pages={pages} />;
}
