import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import type { Case } from '../../core/model/case';
import type { Comparison, Pin } from '../../core/studies/compare/compare';
import { scorePins } from '../../core/studies/compare/scores';
import type { GoalScore, PinScore } from '../../core/studies/compare/scores';
import { addPins, removePin, startStudy, useStudy } from '../../state/study';
import { fixed } from '../../words/common/numbers';
import { describeFlaw, describePlacing, pinWords } from '../../words/pins';
import type { CsvRows } from '../export/csv';
import { ExportButtons } from '../export/ExportButtons';
import { DissertationLink } from '../kit/DissertationLink';
import { Card, Stale } from './parts';
import { PastePins } from './PastePins';
import { scoreText } from './score-text';
import { text } from './text';
import './scores.css';

/** Where the comparison that the scores come from stands. */
export type StudyStage = 'none' | 'running' | 'stale' | 'ended';

const TONES = { equal: 'good', below: 'good', above: 'warn', inadmissible: 'bad', unscored: '' };

const percentOf = ({ share }: GoalScore): number | null => (share === null ? null : share * 100);

function scoreSheet(scores: readonly PinScore[]): CsvRows {
  const { against, loss, bestKw, excess, share, placing } = scoreText;
  return [
    [text.topology, against, loss, bestKw, excess, share, placing],
    ...scores.flatMap(({ name, flaw, goals }) =>
      goals.map((score) => [
        name,
        pinWords.goal(score.goal),
        score.valueKw,
        score.bestKw,
        score.excessKw,
        percentOf(score),
        describePlacing(score, flaw),
      ]),
    ),
  ];
}

function ScoreRow({ pin, score }: { readonly pin: PinScore; readonly score: GoalScore }): ReactElement {
  const { name, flaw } = pin;
  const open = useStudy(({ pins }) => pins.find((one) => one.name === name)?.open);
  return (
    <tr>
      <th scope="row">
        {name}
        <small>{open && text.opens(open)}</small>
      </th>
      <td data-heading={scoreText.loss}>{fixed(score.valueKw, 2)}</td>
      <td data-heading={scoreText.excess}>{fixed(score.excessKw, 2)}</td>
      <td data-heading={scoreText.share}>{fixed(percentOf(score), 2)}</td>
      <td className="left compare-placing">
        <span className={`badge ${TONES[score.placing]}`}>{describePlacing(score, flaw)}</span>
        {flaw && <small>{describeFlaw(flaw)}</small>}
      </td>
      <td>
        <button
          type="button"
          className="button small"
          aria-label={text.pinLabel(scoreText.remove, name)}
          onClick={() => removePin(name)}
        >
          {scoreText.remove}
        </button>
      </td>
    </tr>
  );
}

function ScoreTable({
  scores,
  stage,
}: {
  readonly scores: PinScore[];
  readonly stage: StudyStage;
}): ReactElement {
  const [chosen, setChosen] = useState(0);
  const { goals } = scores[0];
  const column = chosen < goals.length ? chosen : 0;
  const { bestKw, proven } = goals[column];
  const without = { none: scoreText.noRun, running: scoreText.running, ended: scoreText.noAnswer };
  if (stage === 'stale') return <Stale>{scoreText.stale}</Stale>;
  return (
    <>
      <div className="compare-key">
        {goals.length > 1 && (
          <label className="compare-key">
            {scoreText.against}
            <select value={column} onChange={({ target }) => setChosen(Number(target.value))}>
              {goals.map(({ goal }, k) => (
                <option key={k} value={k}>
                  {pinWords.goal(goal)}
                </option>
              ))}
            </select>
          </label>
        )}
        <b>{bestKw === null ? without[stage] : scoreText.best(bestKw, proven)}</b>
        <ExportButtons name={scoreText.tableFile} rows={() => scoreSheet(scores)} />
      </div>
      <table className="data-table compare-blocks compare-scores" aria-label={scoreText.table}>
        <thead>
          <tr>
            {[text.topology, scoreText.loss, scoreText.excess, scoreText.share].map((head) => (
              <th key={head} scope="col">
                {head}
              </th>
            ))}
            <th scope="col" className="left">
              {scoreText.placing}
            </th>
            <th scope="col">
              <span className="visually-hidden">{text.action}</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {scores.map((one) => (
            <ScoreRow key={one.name} pin={one} score={one.goals[column]} />
          ))}
        </tbody>
      </table>
    </>
  );
}

interface ScoresProps {
  readonly source: Case;
  readonly comparison: Comparison | undefined;
  readonly stage: StudyStage;
}

/** Pinning starts the comparison, unless one that still holds has run to its end or is under way. */
export function Scores({ source, comparison, stage }: ScoresProps): ReactElement {
  const [pasting, setPasting] = useState(false);
  const scores = useMemo(() => (comparison ? scorePins(comparison) : []), [comparison]);
  const isKnown = stage === 'running' || (stage === 'ended' && comparison?.finished !== false);
  function pin(pins: readonly Pin[]): void {
    addPins(pins, new Set(scores.filter(({ flaw }) => flaw?.code === 'not-radial').map(({ name }) => name)));
    if (!isKnown) startStudy();
  }
  const tools = (
    <>
      <button
        type="button"
        className="button small"
        aria-expanded={pasting}
        onClick={() => setPasting(!pasting)}
      >
        {pasting ? scoreText.close : scoreText.paste}
      </button>
      <DissertationLink />
    </>
  );
  return (
    <Card title={scoreText.title} tools={tools}>
      {scores.length === 0 && <p className="compare-note">{scoreText.lead}</p>}
      {pasting && <PastePins source={source} onRead={pin} />}
      {scores.length > 0 && <ScoreTable scores={scores} stage={stage} />}
    </Card>
  );
}
