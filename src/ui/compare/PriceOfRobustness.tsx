import { memo, useId, useMemo, useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { scenarioNames } from '../../core/model/case';
import type { Case, Topology } from '../../core/model/case';
import { editCase } from '../../core/edit/case';
import { balancedFlow } from '../../core/studies/balanced-flow';
import type { WorstPoint } from '../../core/evaluation/limits/report';
import { worstPointScenario } from '../../core/scenarios/worst';
import { doublingBudgets, planSweep, sweepPoints } from '../../core/studies/compare/sweep';
import { describeFault } from '../../words/faults';
import { sameData } from '../../state/runs';
import { setSweeping, startSweep, stopSweep, useSweep } from '../../state/sweep';
import type { Sweep } from '../../state/sweep';
import { useWorkspace } from '../../state/workspace';
import { numberList } from '../solve/controls/lists';
import { readBudgets } from './budgets';
import { LinkedDrawings } from './LinkedDrawings';
import { Card, DeviationField, Select, Stale, StartStop, stillThere } from './parts';
import { focusRefused } from '../kit/refused';
import { progressOf } from './progress';
import { SweepChart } from './SweepChart';
import { SweepTable } from './SweepTable';
import { text } from './text';

export const PriceOfRobustness = memo(function PriceOfRobustness(): ReactElement {
  const source = useWorkspace(({ draft }) => draft.case);
  const { settings, sweep } = useSweep();
  const form = useRef<HTMLDivElement>(null);
  const id = useId();
  const names = scenarioNames(source);
  const scenario = stillThere(names, settings.scenario);
  const typed = settings.budgets ?? numberList(doublingBudgets(source, scenario));
  const { budgets, error } = readBudgets(typed);
  const lock = useWorkspace(({ locked }) => locked);
  const stale = sweep !== null && !sameData(sweep.case, source, {});
  const noWorse = useWorkspace(({ limits }) => limits === 'no-worse');

  function start(): void {
    const plan = { scenario, deviation: settings.deviation, budgets, lock };
    if (!focusRefused(form.current)) startSweep(plan, planSweep(plan));
  }

  return (
    <Card title={text.sweep}>
      <p className="compare-note">{text.sweepLead}</p>
      <div className="compare-form" ref={form}>
        <Select
          label={text.around}
          names={names}
          value={scenario}
          onChange={(name) => setSweeping({ scenario: name })}
        />
        <DeviationField share={settings.deviation} onCommit={(deviation) => setSweeping({ deviation })} />
        <span className="field compare-budgets">
          <label htmlFor={id}>{text.budgets}</label>
          <input
            id={id}
            autoComplete="off"
            value={typed}
            aria-invalid={error !== null}
            aria-describedby={`${id}-error`}
            onChange={({ target }) => setSweeping({ budgets: target.value })}
          />
          {error && (
            <span id={`${id}-error`} className="error" role="alert">
              {error}
            </span>
          )}
        </span>
        <StartStop
          label={text.startSweep}
          progress={progressOf(sweep?.runs)}
          disabled={noWorse}
          onStart={start}
          onStop={stopSweep}
        />
      </div>
      {noWorse && <p className="compare-note">{describeFault({ code: 'budget-no-worse' })}</p>}
      {stale && <Stale>{text.staleResult}</Stale>}
      {sweep && <Results sweep={sweep} stale={stale} />}
    </Card>
  );
});

function Results({ sweep, stale }: { readonly sweep: Sweep; readonly stale: boolean }): ReactElement {
  const [wanted, setWanted] = useState<number>();
  const points = sweepPoints(
    sweep.plan,
    sweep.runs.map(({ result }) => result),
  );
  const found = points.filter((point) => point !== null);
  const drawable = found.filter(({ worstPoint }) => worstPoint);
  const shown =
    drawable.find(({ budget }) => budget === wanted) ??
    drawable.find(({ changed }) => changed) ??
    drawable.at(-1);
  return (
    <>
      <div className="compare-pair">
        {found.length > 0 && <SweepChart plan={sweep.plan} points={found} />}
        <SweepTable sweep={sweep} stale={stale} points={points} shown={shown?.budget} onShow={setWanted} />
      </div>
      {shown?.worstPoint && (
        <WorstDrawing
          source={sweep.case}
          scenario={sweep.plan.scenario}
          open={shown.open}
          worstPoint={shown.worstPoint}
          title={text.worstPoint(shown.budget, shown.worstKw)}
        />
      )}
    </>
  );
}

interface SweepWorstProps {
  readonly source: Case;
  readonly scenario: string;
  readonly open: Topology;
  readonly worstPoint: WorstPoint;
  readonly title: string;
}

function WorstDrawing({ source, scenario, open, worstPoint, title }: SweepWorstProps): ReactElement {
  const panels = useMemo(() => {
    const { changes } = worstPointScenario(source, scenario, worstPoint, scenario);
    const moved = editCase(source, { type: 'set-powers', scenario, changes });
    const solved = balancedFlow(moved, { open, scenarios: [scenario] });
    return [
      { key: 'worst', case: moved, flow: solved, worstPoint, title, caption: <strong>{title}</strong> },
    ];
  }, [source, scenario, open, worstPoint, title]);
  return <LinkedDrawings panels={panels} name={text.worstFile} />;
}
