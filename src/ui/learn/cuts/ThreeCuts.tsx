import { useMemo } from 'react';
import type { ReactElement } from 'react';
import { cutsOptions } from '../../../core/studies/course/options';
import type { Lecture, TaughtMethod } from '../../../core/studies/teach/record';
import { changeCuts, useCoursework, useSetWork } from '../../../state/coursework';
import { useTaught } from '../../../state/taught';
import type { Taught, LessonWork } from '../../../state/taught';
import { kw } from '../../../words/common/numbers';
import { Landscape } from '../landscape/Landscape';
import { CaseChoice, Waiting } from '../lessons/parts';
import { text } from './text';
import './cuts.css';

function useMethod(method: TaughtMethod): LessonWork<Taught> {
  const { case: taught, allScenarios, multiCut } = useCoursework((state) => state.cuts);
  const work = useSetWork();
  const split = method === 'classic' && allScenarios && multiCut;
  const options = useMemo(
    () =>
      cutsOptions(
        method,
        work?.settings ?? { scenarios: allScenarios ? ['all'] : undefined, multiCut: split },
      ),
    [method, work, allScenarios, split],
  );
  return useTaught(work?.case ?? taught, options);
}

function verdictOf({ end, kind, iterations }: Lecture, running: boolean): string {
  const [count, bestKw] = [iterations.length, iterations.at(-1)?.bestKw ?? null];
  if (running) return text.running(count);
  if (bestKw === null) return text.none(count);
  if (end === 'unfinished') return text.unfinished(count, bestKw);
  return kind === 'proven' ? text.proven(count, bestKw) : text.unproven(count, bestKw);
}

function Panel(props: { method: TaughtMethod; work: LessonWork<Taught>; cutsDone: number }): ReactElement {
  const { method, work, cutsDone } = props;
  const lecture = work.value?.lecture;
  const shown = lecture?.iterations.slice(0, cutsDone).at(-1);
  return (
    <section className="card lesson-card cuts-panel" aria-label={text.names[method]}>
      <h3>
        <code>{text.names[method]}</code> {text.methods[method][0]}
      </h3>
      <p className="lesson-note cuts-about">{text.methods[method][1]}</p>
      {lecture ? (
        <>
          <p>
            <strong>{verdictOf(lecture, work.running)}</strong>
          </p>
          <dl>
            <div>
              <dt>{text.iteration}</dt>
              <dd>{shown?.number ?? 0}</dd>
            </div>
            <div>
              <dt>{lecture.kind === 'proven' ? text.lower : text.lowerEstimate}</dt>
              <dd>{kw(shown?.lowerKw)}</dd>
            </div>
            <div>
              <dt>{text.best}</dt>
              <dd>{kw(shown?.bestKw)}</dd>
            </div>
          </dl>
          <Landscape lecture={lecture} cutsDone={cutsDone} />
        </>
      ) : (
        <Waiting work={work} />
      )}
    </section>
  );
}

function ProblemChoice(): ReactElement {
  const cuts = useCoursework((state) => state.cuts);
  return (
    <>
      <CaseChoice value={cuts.case} onChange={(taught) => changeCuts({ case: taught })} />
      <label className="cuts-option">
        <input
          type="checkbox"
          checked={cuts.allScenarios}
          onChange={({ target }) => changeCuts({ allScenarios: target.checked })}
        />
        {text.allScenarios}
      </label>
      <label className="cuts-option">
        <input
          type="checkbox"
          disabled={!cuts.allScenarios}
          checked={cuts.multiCut}
          onChange={({ target }) => changeCuts({ multiCut: target.checked })}
        />
        {text.multiCut}
      </label>
    </>
  );
}

/** The three methods on one problem, stepped together. */
export function ThreeCuts(): ReactElement {
  const cuts = useCoursework((state) => state.cuts);
  const work = useSetWork();
  const [classic, ferreira, benders] = [useMethod('classic'), useMethod('ferreira'), useMethod('benders')];
  const most = Math.max(
    ...[classic, ferreira, benders].map(({ value }) => value?.lecture.iterations.length ?? 0),
  );
  const cutsDone = Math.min(cuts.cutsDone, most);
  return (
    <div className="lessons">
      <h2 className="visually-hidden">{text.title}</h2>
      <div className="lesson-row lesson-fields">
        {!work && <ProblemChoice />}
        <label className="field cuts-slider">
          <span>{text.shown(cutsDone, most)}</span>
          <input
            type="range"
            max={most}
            value={cutsDone}
            onChange={({ target }) => changeCuts({ cutsDone: target.valueAsNumber })}
          />
        </label>
      </div>
      <div className="cuts-panels">
        <Panel method="classic" work={classic} cutsDone={cutsDone} />
        <Panel method="ferreira" work={ferreira} cutsDone={cutsDone} />
        <Panel method="benders" work={benders} cutsDone={cutsDone} />
      </div>
    </div>
  );
}
