import { useMemo } from 'react';
import type { ReactElement } from 'react';
import { BASE_SCENARIO, scenarioNames } from '../../core/model/case';
import { knownOpen } from '../../core/model/open-list';
import { timelineOf } from '../../core/model/timeline';
import { ruleFault, sameRules, useRules } from '../../state/rules';
import { sameBranches, sameData, useCaseFaults } from '../../state/runs';
import { chooseScenarios, chosenScenarios, startStudy, stopStudy, useStudy } from '../../state/study';
import { useTable } from '../../state/table';
import { useWorkspace } from '../../state/workspace';
import { describeFault } from '../../words/faults';
import { scenarioLabel } from '../kit/bundled';
import { FaultList } from '../kit/FaultList';
import { Waiting } from '../kit/Waiting';
import { describePhaseRules } from '../phases/rules';
import { text as phaseText } from '../phases/text';
import { text as solve } from '../solve/full-text';
import { studyAttempts } from './attempts';
import { Drawings } from './Drawings';
import { nameTopologies } from './named';
import { OutOfSample } from './OutOfSample';
import { Card, Stale, StartStop } from './parts';
import { PriceOfRobustness } from './PriceOfRobustness';
import { progressOf } from './progress';
import { Scores } from './Scores';
import { StudyTable } from './StudyTable';
import { text } from './text';
import { ticked } from './ticked';
import { Verdict } from './Verdict';
import { YearCompare } from './YearCompare';
import './compare.css';
import './study.css';
import './blocks.css';

const BASE_ALONE = [BASE_SCENARIO];

export function CompareView(): ReactElement {
  const faults = useCaseFaults();
  if (faults.length === 0) return <Comparing />;
  return (
    <div className="compare">
      <Card title={text.title}>
        <div className="shell-notice bad" role="alert">
          {text.mendFirst} <FaultList faults={faults} />
        </div>
      </Card>
    </div>
  );
}

function Comparing(): ReactElement {
  const current = useWorkspace((state) => state.draft.case);
  const { study: last, pins: allPins, chosen: wanted } = useStudy();
  // Topologies of a network with other branches can be neither priced nor applied on this one.
  const study = last && sameBranches(last.case, current) ? last : null;
  const pins = useMemo(() => {
    const priced = study?.case ?? current;
    return allPins.flatMap(({ name, open }) => {
      const known = knownOpen(priced, open);
      return known.length === open.length ? [{ name, open: known }] : [];
    });
  }, [allPins, current, study?.case]);
  const chosen = useMemo(() => chosenScenarios(current, wanted), [current, wanted]);
  // Before any study, today's state and the pins are compared in the scenarios chosen.
  const source = study?.case ?? current;
  const scenarios = study?.plan.scenarios ?? (chosen.length > 0 ? chosen : BASE_ALONE);
  const outcomes = study?.outcomes;
  const set = useRules();
  const asked = study?.rules ?? set;
  const fault = useMemo(() => ruleFault(source, { ...asked, scenarios }), [source, asked, scenarios]);
  const rules = useMemo(() => (fault ? { lock: asked.lock } : asked), [fault, asked]);
  const { value: table, failure, pending } = useTable(source, scenarios, outcomes, pins, rules);
  const named = useMemo(() => table && nameTopologies(table), [table]);
  const names = scenarioNames(current);
  const progress = progressOf(last?.runs);
  const stale = !sameData(source, current, asked);
  const ended = stale || !sameRules(asked, set) ? 'stale' : 'ended';
  return (
    <div className="compare">
      {current.profiles && !current.circuit && <YearCompare current={current} />}
      <Card title={text.title}>
        {!study && <p className="compare-note">{text.lead}</p>}
        <div className="compare-form">
          <ScenarioChoice names={names} chosen={chosen} disabled={progress !== null} />
          <StartStop
            primary
            label={text.start}
            progress={progress}
            disabled={chosen.length === 0}
            onStart={startStudy}
            onStop={stopStudy}
          />
        </div>
        {wanted === null && chosen.length < names.length && (
          <p className="compare-note">{ticked.first(chosen.length, names.length, text.all)}</p>
        )}
        {chosen.length === 0 && (
          <p className="error" role="alert">
            {text.chooseOne}
          </p>
        )}
        {fault && (
          <p className="error" role="alert">
            {describeFault({ ...fault, place: undefined })}
          </p>
        )}
        {solve.rules(rules) && <p className="compare-note">{text.underRules(solve.rules(rules))}</p>}
        {rules.controls && <p className="compare-note">{describePhaseRules(rules)}</p>}
        {!sameRules(asked, set) && <Stale>{text.otherRules}</Stale>}
        {names.length === 1 && <p className="compare-note">{text.onlyOne}</p>}
        {last && !study && <Stale>{text.otherBranches}</Stale>}
        {pins.length < allPins.length && <p className="compare-note">{text.pinsHidden}</p>}
        {stale && <Stale>{text.stale}</Stale>}
        {study && !progress && table && named && !pending && (
          <Verdict conclusion={table.conclusion} named={named} rules={rules} stale={stale} />
        )}
      </Card>
      <Scores source={current} comparison={table} stage={progress ? 'running' : study ? ended : 'none'} />
      {table && named ? (
        <>
          <StudyTable comparison={table} named={named} runs={studyAttempts(study, stale)} stale={stale} />
          <Drawings source={source} scenarios={scenarios} rules={rules} named={named} />
          {!current.circuit && <OutOfSample rules={rules} named={named} />}
        </>
      ) : (
        <Card title={text.table}>
          <Waiting failure={failure} />
        </Card>
      )}
      {current.circuit && timelineOf(current) && <YearCompare current={current} />}
      {current.circuit ? (
        <p className="compare-note">{phaseText.notCompared(text.sample, text.sweep)}</p>
      ) : (
        <PriceOfRobustness />
      )}
    </div>
  );
}

interface ScenarioChoiceProps {
  readonly names: readonly string[];
  readonly chosen: readonly string[];
  readonly disabled: boolean;
}

function ScenarioChoice({ names, chosen, disabled }: ScenarioChoiceProps): ReactElement {
  return (
    <fieldset className="compare-choice" disabled={disabled}>
      <legend>{text.scenarios}</legend>
      {names.map((name) => (
        <label key={name}>
          <input
            type="checkbox"
            checked={chosen.includes(name)}
            onChange={({ target }) =>
              chooseScenarios(target.checked ? [...chosen, name] : chosen.filter((other) => other !== name))
            }
          />
          {scenarioLabel(name)}
        </label>
      ))}
      <button type="button" className="button small quiet" onClick={() => chooseScenarios(names)}>
        {text.all}
      </button>
      <button type="button" className="button small quiet" onClick={() => chooseScenarios([])}>
        {text.none}
      </button>
    </fieldset>
  );
}
