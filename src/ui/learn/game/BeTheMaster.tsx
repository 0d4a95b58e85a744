import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import { todayOpen } from '../../../core/model/case';
import { WORK_LIMITS } from '../../../core/model/set-work';
import { balancedFlow } from '../../../core/studies/balanced-flow';
import { teachOptions } from '../../../core/studies/course/options';
import { TAUGHT_METHODS } from '../../../core/studies/teach/record';
import type { Iteration, Lecture, TeachOptions } from '../../../core/studies/teach/record';
import { changeGame, useCoursework, useSetWork } from '../../../state/coursework';
import { useTaught } from '../../../state/taught';
import type { Taught } from '../../../state/taught';
import { text as cutText } from '../cuts/text';
import { Landscape } from '../landscape/Landscape';
import { pointsOf } from '../../../core/studies/lessons/outline';
import { blinded } from '../landscape/points';
import { CutFormula } from '../lessons/CutFormula';
import { CaseChoice, Feeder, Trace, Waiting } from '../lessons/parts';
import { text } from './text';
import './game.css';

function Cuts({ iteration: { cuts, rows, met } }: { readonly iteration: Iteration }): ReactElement | null {
  if (met) return null;
  const [cut] = cuts;
  if (cut?.type === 'switches')
    return (
      <div>
        <p className="lesson-note">{text.yourCut}</p>
        <CutFormula cut={cut} />
      </div>
    );
  return <p>{cut?.type === 'exclusion' ? text.excluded : text.tangents(cuts.length, rows)}</p>;
}

function standingOf(played: Lecture, rival: Lecture, rivalRuns: boolean): string {
  const [count, target] = [played.iterations.length, rival.iterations.length];
  const bestKw = played.iterations.at(-1)?.bestKw ?? null;
  const goal = rivalRuns
    ? text.rivalRuns
    : rival.end === 'unfinished'
      ? text.rivalGivesUp(target)
      : text.rivalNeeds(target);
  if (played.end === 'unfinished') return `${goal} ${text.soFar(count)}`;
  const end =
    bestKw === null
      ? text.noneLeft
      : played.kind === 'proven'
        ? text.proven(count, bestKw)
        : text.stopped(count, bestKw);
  if (rivalRuns || bestKw === null || (rival.end === 'unfinished' && count >= target))
    return `${end} ${goal}`;
  return `${end} ${goal} ${count < target ? text.won : count === target ? text.drew : text.lost}`;
}

function Board({
  rival: { source, lecture: rival },
  rivalRuns,
  options,
}: {
  readonly rival: Taught;
  readonly rivalRuns: boolean;
  readonly options: TeachOptions;
}): ReactElement {
  const { picks, tried } = useCoursework((state) => state.game);
  const hinted = useSetWork()?.checked ?? true;
  const work = useTaught(
    source,
    useMemo(() => ({ ...options, picks }), [options, picks]),
  );
  const [open, setOpen] = useState(() => picks.at(-1) ?? todayOpen(source));
  // Each pick replays the game from its start; meanwhile the last finished position stays on the screen.
  const [played, setPlayed] = useState<Lecture>();
  if (work.value && !work.running && work.value.lecture !== played) setPlayed(work.value.lecture);
  const radial = useMemo(() => balancedFlow(source, { open }).radial, [source, open]);
  if (!played && !work.failure) return <Waiting work={work} />;

  const position = played ?? { ...rival, iterations: [], end: 'unfinished' };
  const { iterations, end } = position;
  const last = iterations.at(-1);
  const ready =
    radial && !work.running && !work.failure && end === 'unfinished' && picks.length < WORK_LIMITS.picks;
  const points = blinded(pointsOf(position, iterations.length));
  const lowest = points
    .filter(({ estimateKw }) => estimateKw !== null)
    .toSorted((a, b) => (a.estimateKw ?? 0) - (b.estimateKw ?? 0))
    .at(0);
  return (
    <div className="game" aria-busy={work.running}>
      <section className="card lesson-card">
        <Feeder source={source} open={open} scenario={rival.scenarios[0]} onChange={setOpen} />
        <div className="lesson-row">
          <button
            type="button"
            className="button primary"
            aria-disabled={!ready}
            onClick={() => ready && changeGame({ picks: [...picks, open], tried: tried + 1 })}
          >
            {text.price}
          </button>
          {hinted && (
            <button
              type="button"
              className="button"
              aria-disabled={!lowest || work.running}
              onClick={() => lowest && !work.running && setOpen(lowest.open)}
            >
              {text.hint}
            </button>
          )}
          <button
            type="button"
            className="button"
            aria-disabled={picks.length === 0}
            onClick={() => changeGame({ picks: picks.slice(0, -1) })}
          >
            {text.takeBack}
          </button>
          <button
            type="button"
            className="button"
            aria-disabled={picks.length === 0}
            onClick={() => changeGame({ picks: [] })}
          >
            {text.restart}
          </button>
        </div>
        {!radial && <p className="lesson-note">{text.mustBeRadial}</p>}
        {work.failure && <Waiting work={work} />}
        {last && <Cuts iteration={last} />}
      </section>
      <section className="card lesson-card">
        <p role="status" className="game-standing" data-testid="standing">
          {standingOf(position, rival, rivalRuns)}
        </p>
        <Landscape lecture={position} cutsDone={iterations.length} blind={end === 'unfinished'} />
        {last && <Trace iterations={iterations.toReversed()} />}
      </section>
    </div>
  );
}

function GameChoice(): ReactElement {
  const { case: taught, method } = useCoursework((state) => state.game);
  return (
    <>
      <CaseChoice value={taught} onChange={(chosen) => changeGame({ case: chosen, picks: [] })} />
      <label className="field">
        <span>{text.cut}</span>
        <select
          value={method}
          onChange={({ target }) => changeGame({ method: TAUGHT_METHODS[target.selectedIndex], picks: [] })}
        >
          {TAUGHT_METHODS.map((name) => (
            <option key={name} value={name}>
              {cutText.names[name]}
            </option>
          ))}
        </select>
      </label>
    </>
  );
}

/** The student takes the master's place, against the solver's own count of iterations. */
export function BeTheMaster(): ReactElement {
  const { case: taught, method } = useCoursework((state) => state.game);
  const work = useSetWork();
  const options = useMemo(() => teachOptions(work?.settings ?? { method }), [work, method]);
  const rival = useTaught(work?.case ?? taught, options);
  return (
    <div className="lessons">
      <h2 className="visually-hidden">{text.title}</h2>
      <div className="lesson-row lesson-fields">
        {!work && <GameChoice />}
        <p className="lesson-note game-rules">{text.rules}</p>
      </div>
      {rival.value ? (
        <Board rival={rival.value} rivalRuns={rival.running} options={options} />
      ) : (
        <Waiting work={rival} />
      )}
    </div>
  );
}
