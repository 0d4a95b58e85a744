import { useMemo, useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import type { PlanState } from '../../core/studies/plan/plan';
import { withEnds } from '../../core/model/state';
import { useWork, withFlows } from '../../state/work';
import { kw } from '../../words/common/numbers';
import { LinkedDrawings } from '../compare/LinkedDrawings';
import { Card, Select } from '../compare/parts';
import { sharedScales } from '../compare/scales';
import { ExportButtons } from '../export/ExportButtons';
import { IconButton } from '../kit/Icon';
import { Waiting } from '../kit/Waiting';
import { brokenLines, csvRows, drawnLoadings, linesOf } from './sheet';
import type { DrawnLoading, SwitchingSheet } from './sheet';
import { scenarioLabel } from '../kit/bundled';
import { TableHead } from '../kit/TableHead';
import { StepRow } from './StepRow';
import { text } from './text';

const MOST_BROKEN_SHOWN = 50;
const MANY_BUSES = 1000;

interface DrawingProps {
  readonly sheet: SwitchingSheet;
  readonly loading: DrawnLoading;
  readonly at: number;
  readonly action: string;
  readonly stepper: ReactNode;
}

function StepDrawing({ sheet, loading, at, action, stepper }: DrawingProps): ReactElement {
  const { source, plan, target } = sheet;
  const { placements, limits, lock, controls } = target;
  const { name, scenario, step } = loading;
  const questions = useMemo(
    () =>
      [plan.start, ...plan.steps].map((state) => ({
        open: withEnds(state),
        scenarios: [scenario],
        limits,
        lock,
        controls,
        step,
      })),
    [plan, scenario, limits, lock, controls, step],
  );
  const scales = useWork(
    useMemo(() => {
      // A flow with phases or of many buses is large, so there the first state and the last set the scales.
      const some =
        source.circuit || source.buses.length > MANY_BUSES
          ? [questions[0], ...questions.slice(-1)]
          : questions;
      return withFlows(source, some, sharedScales);
    }, [source, questions]),
  );
  const panels = useWork(
    useMemo(
      () =>
        withFlows(source, [questions[at]], ([flow]) => {
          const title = text.drawingTitle(action, scenarioLabel(name), kw(flow.scenarios[0].lossKw));
          const marked = at > 0 ? [plan.steps[at - 1].branch] : [];
          const caption = <strong aria-live="polite">{title}</strong>;
          const steps = plan.steps.map(({ branch }) => branch);
          return [{ key: 'step', case: source, flow, marked, steps, placements, title, caption }];
        }),
      [source, plan, placements, name, questions, at, action],
    ),
  );
  // The last step stays, under its own caption, while the next is solved, so that the zoom is kept.
  const [shown, setShown] = useState(panels.value);
  if (panels.value && panels.value !== shown) setShown(panels.value);
  const failure = panels.failure ?? scales.failure;
  if (!shown || !scales.value || failure) return <Waiting failure={failure} />;
  return <LinkedDrawings panels={shown} name={text.drawingFile} scales={scales.value} stepper={stepper} />;
}

function Broken({ state }: { readonly state: PlanState }): ReactElement | null {
  const lines = brokenLines(state);
  if (lines.length === 0) return null;
  return (
    <details className="compare-note">
      <summary>{text.brokenCount(lines.length)}</summary>
      <ul>
        {lines.slice(0, MOST_BROKEN_SHOWN).map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
      {lines.length > MOST_BROKEN_SHOWN && text.moreInCsv}
    </details>
  );
}

export function Steps({ sheet }: { readonly sheet: SwitchingSheet }): ReactElement {
  const loadings = drawnLoadings(sheet);
  const scenarios = loadings.map(({ name }) => name);
  const [picked, setPicked] = useState(0);
  const [wanted, setWanted] = useState(scenarios[0]);
  const scenario = scenarios.includes(wanted) ? wanted : scenarios[0];
  const lines = linesOf(sheet);
  const last = lines.length - 1;
  const at = Math.min(picked, last);
  const stepper = (
    <span className="plan-stepper">
      <IconButton icon="left" label={text.previous} disabled={at === 0} onClick={() => setPicked(at - 1)} />
      <span>{text.position(at, last)}</span>
      <IconButton icon="right" label={text.next} disabled={at === last} onClick={() => setPicked(at + 1)} />
    </span>
  );
  const tools = (
    <>
      {scenarios.length > 1 && (
        <Select label={text.drawnIn} names={scenarios} value={scenario} onChange={setWanted} />
      )}
      {stepper}
      <ExportButtons name={text.stepsFile} rows={() => csvRows(sheet)} />
    </>
  );
  return (
    <Card title={text.steps} tools={tools}>
      <div className="plan-pair">
        <div>
          <div className="compare-scroller plan-steps-box">
            <table className="data-table plan-steps" aria-label={text.steps}>
              <TableHead columns={text.columns(scenarios.length)} />
              <tbody>
                {lines.map((line, k) => (
                  <StepRow key={k} lead={[k]} line={line} shown={k === at} onShow={() => setPicked(k)} />
                ))}
              </tbody>
            </table>
          </div>
          <Broken state={lines[at].state} />
        </div>
        <div className="plan-drawing">
          <StepDrawing
            sheet={sheet}
            loading={loadings[scenarios.indexOf(scenario)]}
            at={at}
            action={lines[at].action}
            stepper={stepper}
          />
        </div>
      </div>
    </Card>
  );
}
