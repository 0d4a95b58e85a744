import { useState } from 'react';
import type { ReactElement } from 'react';
import { LARGEST_SEED } from '../../core/model/random';
import { BASE_SCENARIO, scenarioNames } from '../../core/model/case';
import { freeNames } from '../../core/edit/case';
import type { Draw } from '../../core/model/draw';
import { edit, showScenario, useWorkspace } from '../../state/workspace';
import { NumberField } from '../kit/NumberField';
import { ScenarioOptions } from '../kit/ScenarioOptions';
import { SeedField, whenValid } from './fields';
import { limitText } from '../kit/limit-text';
import { LimitFields } from '../kit/LimitFields';
import { isTouch } from '../kit/touch';
import { text } from './text';

/** The buses that a tool reaches, undefined for all, and the field that chooses them. */
function useReach(): [readonly string[] | undefined, ReactElement] {
  const selected = useWorkspace((state) => state.selection.buses);
  const [wanted, setWanted] = useState('all');
  const reach = selected.length > 0 ? wanted : 'all';
  const field = (
    <label className="field">
      <span>{text.reach}</span>
      <select value={reach} onChange={(event) => setWanted(event.target.value)}>
        <option value="all">{text.allBuses}</option>
        <option value="selected" disabled={selected.length === 0}>
          {text.selectedBuses(selected.length)}
        </option>
      </select>
    </label>
  );
  return [reach === 'selected' ? selected : undefined, field];
}

export function ScaleTool(): ReactElement {
  const scenario = useWorkspace((state) => state.scenario);
  const [buses, reachField] = useReach();
  const [percent, setPercent] = useState(110);
  return (
    <form
      className="editor-fields"
      onSubmit={whenValid(() => edit({ type: 'scale-loads', scenario, factor: percent / 100, buses }))}
    >
      {reachField}
      <NumberField label={text.scaleTo} unit={text.percent} min={0} value={percent} onCommit={setPercent} />
      <button type="submit" className="button">
        {text.scale}
      </button>
      <p className="editor-hint">
        {text.scaleHint} {!isTouch() && text.severalHint}
      </p>
    </form>
  );
}

export function DrawTool(): ReactElement {
  const source = useWorkspace((state) => state.draft.case);
  const [buses, reachField] = useReach();
  const [draw, setDraw] = useState<Draw>({ spread: 'extremes', deviation: 0.4, seed: 1 });
  const [around, setAround] = useState(BASE_SCENARIO);
  const [report, setReport] = useState('');
  const copyOf = scenarioNames(source).includes(around) ? around : BASE_SCENARIO;

  function drawScenario(): void {
    const [name] = freeNames(source, text.drawStem, 1);
    edit({ type: 'add-scenario', name, copyOf }, { type: 'draw-loads', scenario: name, draw, buses });
    showScenario(name);
    setReport(text.drawn(name, draw.seed));
    setDraw({ ...draw, seed: (draw.seed + 1) % (LARGEST_SEED + 1) });
  }

  return (
    <form className="editor-fields" onSubmit={whenValid(drawScenario)}>
      <label className="field">
        <span>{text.spread}</span>
        <select
          value={draw.spread}
          onChange={(event) =>
            setDraw({ ...draw, spread: event.target.value === 'uniform' ? 'uniform' : 'extremes' })
          }
        >
          <option value="extremes">{text.spreads.extremes}</option>
          <option value="uniform">{text.spreads.uniform}</option>
        </select>
      </label>
      <NumberField
        label={text.deviation}
        unit={text.percent}
        min={0}
        max={100}
        value={draw.deviation * 100}
        onCommit={(percent) => setDraw({ ...draw, deviation: percent / 100 })}
      />
      <SeedField value={draw.seed} onChange={(seed) => setDraw({ ...draw, seed })} />
      <label className="field">
        <span>{text.around}</span>
        <select value={copyOf} onChange={(event) => setAround(event.target.value)}>
          <ScenarioOptions source={source} />
        </select>
      </label>
      {reachField}
      <button type="submit" className="button">
        {text.draw}
      </button>
      <p className="editor-hint" role="status">
        {report}
      </p>
    </form>
  );
}

export function LimitsTool(): ReactElement {
  const [buses, reachField] = useReach();
  return (
    <div className="editor-fields">
      {reachField}
      <LimitFields labels={{ vMinPu: text.lowerLimit, vMaxPu: text.upperLimit }} buses={buses} />
      <p className="editor-hint">{limitText.limitsHint}</p>
    </div>
  );
}
