/** What reports say of a three-phase power flow, and of the search of a case with phases. */
import type { Case } from '../../core/model/case';
import type { Circuit, ControlMode } from '../../core/model/circuit';
import type { PhaseSummary } from '../../core/evaluation/limits/phase-report';
import type { ScenarioSummary } from '../../core/evaluation/limits/report';
import type { PhaseSearch } from '../../core/run/events';
import type { CommonOptions } from '../../core/run/options';
import type { SolveResult } from '../../core/run/result';
import { fixed, percent, pu } from '../../words/common/numbers';
import { counted } from '../../words/common/phrases';
import { DECIMALS, firstOf, MOST_LISTED, table } from '../terminal/layout';
import type { Alignment } from '../terminal/layout';
import { besideBlock, violationBlocks } from './scenarios';

type Facts = Record<string, string | undefined>;
type Phased = ScenarioSummary & { readonly phases: PhaseSummary };

/** Taps and capacitors are listed for this many scenarios, each in a column. */
const MOST_COLUMNS = 6;

const CONTROLS: Record<ControlMode, string> = {
  off: 'off: taps and capacitors are as the file gives them',
  held: "held: taps and capacitors are as they settle in today's state",
  on: 'on: taps and capacitors settle anew in each state',
};

const WAYS: Record<PhaseSearch['way'], string> = {
  'every-state': 'one by one',
  'by-parts': 'each separate part by itself',
  guided: 'chosen by balanced equivalents and branch exchanges',
};

function describeStep({ shapes }: Circuit, step: number): string {
  const last = shapes.reduce((most, { p }) => Math.max(most, p.length), 0);
  const again = step > last ? `, which start again after step ${last}` : '';
  return `step ${step} of their shapes${again}`;
}

/** The loads and the controls that the figures hold for. */
export function outlineFacts({ circuit }: Case, { controls = 'held', step, steps }: CommonOptions): Facts {
  if (!circuit) return {};
  const { ownStep, regulators, capacitorControls } = circuit;
  const offer = ownStep === undefined ? '' : `; --step ${ownStep} gives the point that the file solves`;
  const loads = step === undefined ? `the snapshot${offer}` : describeStep(circuit, step);
  return {
    Loads: steps === undefined ? loads : undefined,
    Controls: regulators.length + capacitorControls.length > 0 ? CONTROLS[controls] : undefined,
  };
}

export function describeSearch({ states, priced, way }: PhaseSearch): string {
  const all = states < 1e12 ? fixed(states, 0) : `about ${states.toExponential(1)}`;
  return `${fixed(priced, 0)} of ${all} radial ${states === 1 ? 'state' : 'states'} priced in three phases, ${WAYS[way]}`;
}

function listing(alignments: readonly Alignment[], heads: string[], rows: readonly string[][]): string[] {
  if (rows.length === 0) return [];
  const [head, ...lines] = table(alignments, [heads, ...rows]);
  return [head, ...firstOf(lines, 2 * MOST_LISTED)];
}

function phasedAmong(scenarios: readonly ScenarioSummary[]): Phased[] {
  return scenarios.filter((scenario): scenario is Phased => scenario.phases !== undefined);
}

function lossBlock(scenarios: readonly Phased[]): string[] {
  return listing(
    ['left', 'right', 'right', 'right'],
    ['Loss (kW) in', 'Medium voltage', 'Transformers', 'Low voltage'],
    scenarios.map(({ name, phases: { lossParts } }) => [
      name,
      ...[lossParts.mediumVoltageKw, lossParts.transformerKw, lossParts.lowVoltageKw].map((part) =>
        fixed(part, DECIMALS),
      ),
    ]),
  );
}

function qualityBlock(scenarios: readonly Phased[]): string[] {
  return listing(
    ['left', 'left', 'left', 'right'],
    ['Scenario', 'Largest unbalance', 'Lowest customer (no limit binds)', 'Load nodes without supply'],
    scenarios.map(({ name, phases: { unbalance, lowestCustomer, darkLoadNodes } }) => [
      name,
      unbalance ? `${percent(unbalance.share)} at ${unbalance.bus}` : '–',
      lowestCustomer ? `${pu(lowestCustomer.vPu, 5)} at ${lowestCustomer.node}` : '–',
      fixed(darkLoadNodes, 0),
    ]),
  );
}

/** A row for each device, and a column for each of the first few scenarios. */
function settingsBlock<Device extends { readonly id: string }>(
  head: string,
  scenarios: readonly Phased[],
  devicesOf: (phases: PhaseSummary) => readonly Device[],
  setting: (device: Device) => string,
): string[] {
  if (scenarios.length === 0) return [];
  const shown = scenarios.slice(0, MOST_COLUMNS);
  const lines = listing(
    ['left', ...shown.map((): Alignment => 'right')],
    [head, ...shown.map(({ name }) => name)],
    devicesOf(shown[0].phases).map(({ id }, at) => [
      id,
      ...shown.map(({ phases }) => setting(devicesOf(phases)[at])),
    ]),
  );
  const cut = lines.length > 0 && scenarios.length > shown.length;
  return cut ? [...lines, `--json has all ${scenarios.length} scenarios.`] : lines;
}

function controlBlocks(scenarios: readonly Phased[]): string[][] {
  return [
    scenarios.flatMap(({ name, phases }) =>
      phases.hunting ? `In ${name} the controls hunt, and never come to rest.` : [],
    ),
    settingsBlock(
      'Tap: step (pu)',
      scenarios,
      ({ taps }) => taps,
      ({ step, tap }) =>
        `${step > 0 ? '+' : ''}${fixed(step, Number.isInteger(step) ? 0 : 2)} (${fixed(tap, 5)})`,
    ),
    settingsBlock(
      'Capacitor',
      scenarios,
      ({ capacitors }) => capacitors,
      ({ on }) =>
        on.length === 1
          ? on[0]
            ? 'on'
            : 'off'
          : `${on.filter(Boolean).length} of ${counted(on.length, 'step', 'steps')} on`,
    ),
  ];
}

export function phaseBlocks(scenarios: readonly ScenarioSummary[]): string[][] {
  const phased = phasedAmong(scenarios);
  return [lossBlock(phased), qualityBlock(phased), ...controlBlocks(phased)];
}

/** The answer as it will run, once its regulators and capacitors have moved. */
export function settledBlocks(
  { settled, scenarios }: SolveResult,
  { controls = 'held' }: CommonOptions,
): string[][] {
  if (!settled?.length) return [];
  return [
    [
      'The answer with its controls settled anew:',
      ...besideBlock({ [`controls ${controls}`]: scenarios, settled }),
    ],
    ...controlBlocks(phasedAmong(settled)),
    ...violationBlocks(settled, ' once settled'),
  ];
}
