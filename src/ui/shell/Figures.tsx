import type { ReactElement } from 'react';
import { withEnds } from '../../core/model/state';
import { unserved } from '../../core/evaluation/limits/report';
import type { FlowResult } from '../../core/evaluation/limits/report';
import { useShownFlow, useTodayFlow } from '../../state/flows';
import { useFlowsPending, useHasFlows } from '../../state/phase-screen';
import { sameIds, switchingFromToday } from '../../state/switching';
import { useWorkspace } from '../../state/workspace';
import { kw, pu } from '../../words/common/numbers';
import { claimWords } from '../../words/rules';
import { lossChange } from '../kit/change';
import { text } from './text';

interface FigureReading {
  readonly value: string;
  readonly note: string;
  readonly tone?: 'good' | 'warn' | 'bad';
}

function loss(shown: FlowResult): FigureReading {
  const [[scenario], unfed] = [shown.scenarios, unserved(shown)];
  // With decimals, a five-digit loss would push its unit out of the box.
  const value = kw(scenario.lossKw, (scenario.lossKw ?? 0) < 10_000 ? 2 : 0);
  if (!scenario.converged) return { value, note: text.noSolution, tone: 'bad' };
  if (unfed.length > 0) return { value, note: text.lossOfFed };
  return {
    value,
    note: text.delivered(
      kw(
        scenario.sources.reduce((sum, source) => sum + source.pKw, 0),
        0,
      ),
    ),
  };
}

function change(shown: FlowResult, today: FlowResult, switchings: number): FigureReading {
  const before = today.scenarios[0].lossKw;
  const after = shown.scenarios[0].lossKw;
  const note = switchings === 0 ? text.isToday : text.switchings(switchings);
  if (before === null || after === null) return { value: kw(null), note };
  // Dropping load lowers the loss, but is no saving.
  if (!sameIds(unserved(shown), unserved(today))) return { value: kw(null), note: text.notComparable };
  // A loop lowers the loss, even below the least of any radial state.
  if (shown.loops.length > 0 && switchings > 0) return { value: kw(null), note: claimWords.meshed };
  const { amount, share, tone } = lossChange(before, after);
  const breaks = tone === 'good' && shown.scenarios[0].violations.length > 0;
  const notes = [share, breaks && claimWords.outsideLimits, note].filter(Boolean);
  return { value: amount, note: notes.join(', '), tone: breaks ? undefined : tone };
}

function voltage({ scenarios: [{ vMinPu, vMinBus, violations }] }: FlowResult): FigureReading {
  return {
    value: pu(vMinPu),
    note: vMinBus === null ? '' : text.atBus(vMinBus),
    tone: violations.some(({ kind }) => kind === 'vmin') ? 'bad' : undefined,
  };
}

function topology(shown: FlowResult): FigureReading {
  const { radial, loops, movedLimits = [] } = shown;
  const [[{ converged, violations }], unfed] = [shown.scenarios, unserved(shown)];
  const troubles = [
    loops.length > 0 && text.loops(loops.length),
    unfed.length > 0 && text.unfed(unfed.length),
    violations.length > 0 && text.broken(violations.length),
    !converged && text.noSolution,
  ].filter(Boolean);
  if (troubles.length === 0 && movedLimits.length > 0) return { value: text.radial, note: text.withinMoved };
  if (troubles.length === 0) return { value: text.radial, note: text.withinLimits, tone: 'good' };
  return { value: radial ? text.radial : text.notRadial, note: troubles.join(', '), tone: 'warn' };
}

function Figure({
  name,
  label,
  value,
  note,
  tone,
}: FigureReading & { readonly name: string; readonly label: string }): ReactElement {
  return (
    <div data-testid={`figure-${name}`}>
      <dt>{label}</dt>
      <dd className="shell-figure" data-tone={tone}>
        {value}
      </dd>
      <dd title={note}>{note}</dd>
    </div>
  );
}

export function Figures(): ReactElement {
  const shown = useShownFlow();
  const today = useTodayFlow();
  const source = useWorkspace(({ draft }) => draft.case);
  const switchings = switchingFromToday(source, withEnds(shown)).count;
  const [solved, pending] = [useHasFlows(), useFlowsPending()];
  const read = (reading: FigureReading): FigureReading => (solved ? reading : { value: '–', note: '' });
  return (
    <dl className="shell-figures" aria-label={text.figures} aria-busy={pending}>
      <Figure name="loss" label={text.loss} {...read(loss(shown))} />
      <Figure name="change" label={text.change} {...read(change(shown, today, switchings))} />
      <Figure name="voltage" label={text.lowestVoltage} {...read(voltage(shown))} />
      <Figure name="topology" label={text.topology} {...read(topology(shown))} />
    </dl>
  );
}
