import type { Case } from '../../../core/model/case';
import { InputError } from '../../../core/model/faults';
import type { Fault } from '../../../core/model/faults';
import { problemOf } from '../../../core/run/problem';
import { checkMagnitudes } from '../../../core/run/magnitudes';
import { spareMask } from '../../../core/model/supply';
import { selectSteps } from '../../../core/model/timeline';
import { useMemo } from 'react';
import { refusedBy, ruleFault } from '../../../state/rules';
import { faultsOf } from '../../../state/runs';
import { useWorkspace } from '../../../state/workspace';
import type { Workspace } from '../../../state/workspace';
import { explainFault } from '../../../words/explain';
import { parseSmallNumber } from '../../../words/common/numbers';
import { cellValue, listCells } from './lists';
import { optionsOf, placementOptions, places, scenariosOf, useSettings, weightCells } from './settings';
import type { Settings } from './settings';
import { text } from '../text';

/** Why a run cannot start, by the field that the message belongs beside. */
export interface Refusals {
  readonly faults?: readonly Fault[];
  readonly scenarios?: string;
  readonly objective?: string;
  readonly weights?: string;
  readonly placement?: string;
  readonly sites?: string;
  readonly output?: string;
  readonly limits?: string;
}

type AskedOf = Pick<Workspace, 'draft' | 'scenario'> & Partial<Pick<Workspace, 'limits'>>;

function sentence(fault: Fault | undefined): string | undefined {
  return fault && explainFault({ ...fault, place: undefined });
}

function weightRefusal(settings: Settings, asked: AskedOf): string | undefined {
  const cells = settings.objective === 'sum' ? weightCells(settings) : [];
  if (cells.length === 0) return undefined;
  const bad = cells.findIndex((cell) => !Number.isFinite(cellValue(cell)) || cellValue(cell) < 0);
  if (bad >= 0) return text.badWeight(bad + 1, cells[bad], cellValue(cells[bad]) < 0);
  try {
    const { scenarios, weights } = optionsOf(settings, { ...asked, locked: [], preview: null });
    problemOf(asked.draft.case, { scenarios, weights });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return explainFault({ ...error.faults[0], place: undefined });
  }
  return undefined;
}

function outputRefusal(settings: Settings, asked: AskedOf): string | undefined {
  const cells = settings.generators > 0 ? listCells(settings.generatorOutput) : [];
  const bad = cells.find((cell) => (parseSmallNumber(cell) ?? -1) < 0);
  if (bad !== undefined) return text.devices.badOutput(bad);
  const wanted = scenariosOf(settings, asked).length;
  return cells.length > 0 && cells.length !== wanted
    ? text.devices.outputCount(cells.length, wanted)
    : undefined;
}

function placementRefusals(settings: Settings, asked: AskedOf): Refusals | null {
  if (!places(settings)) return null;
  const { method, objective } = settings;
  if (method === 'ferreira' || method === 'classic')
    return { placement: text.devices.cannotPlace(text.methods[method]) };
  if (objective === 'budget') return { placement: text.devices.noBudget };
  const known = new Set(asked.draft.case.buses.map(({ id }) => id));
  const source = asked.draft.case;
  const options = placementOptions(settings, source);
  const unknown = options.sites?.find((id) => !known.has(id));
  const [wanted, isSpare] = [new Set(options.sites), spareMask(source)];
  const spare = source.buses.find(({ id }, i) => isSpare[i] && wanted.has(id));
  const sites = unknown
    ? text.devices.unknownSite(unknown)
    : sentence(spare && { code: 'spare-site', bus: spare.id });
  const absurd = refusedBy(() => checkMagnitudes(source, options));
  const isOutput = ({ place }: Fault): boolean => place?.field === 'generatorOutput';
  const output = outputRefusal(settings, asked) ?? sentence(absurd.find(isOutput));
  const placement = sentence(absurd.find((fault) => !isOutput(fault)));
  return sites || output || placement ? { sites, output, placement } : null;
}

function limitRefusal(settings: Settings, asked: AskedOf): string | undefined {
  const { limits, draft } = asked;
  if (limits === 'no-worse' && settings.objective === 'budget') return sentence({ code: 'budget-no-worse' });
  return sentence(ruleFault(draft.case, { limits, scenarios: scenariosOf(settings, asked) }));
}

function stepRefusals(settings: Settings, source: Case): Refusals | null {
  if (settings.objective === 'budget') return { objective: text.notOverSteps(text.objectives.budget) };
  if (places(settings)) return { placement: text.notOverSteps(text.devices.title) };
  const scenarios = sentence(refusedBy(() => selectSteps(source, settings.steps)).at(0));
  return scenarios ? { scenarios } : null;
}

const absurdities = new WeakMap<Case, readonly Fault[]>();

/** Once for a case, since each switching asks again. */
function absurdIn(source: Case): readonly Fault[] {
  const faults = absurdities.get(source) ?? refusedBy(() => checkMagnitudes(source, {}));
  absurdities.set(source, faults);
  return faults;
}

export function refusalsOf(settings: Settings, asked: AskedOf): Refusals | null {
  const faults = faultsOf(asked.draft.case);
  if (faults.length > 0) return { faults };
  const absurd = absurdIn(asked.draft.case);
  if (absurd.length > 0) return { faults: absurd };
  const { method, objective } = settings;
  if ((method === 'ferreira' || method === 'classic') && objective !== 'sum')
    return { objective: text.onlySum[method] };
  const overSteps = settings.scope === 'year' && stepRefusals(settings, asked.draft.case);
  if (overSteps) return overSteps;
  if (scenariosOf(settings, asked).length === 0) return { scenarios: text.chooseOne };
  const limits = limitRefusal(settings, asked);
  if (limits) return { limits };
  const weights = weightRefusal(settings, asked);
  return weights === undefined ? placementRefusals(settings, asked) : { weights };
}

export function useRefusals(): Refusals | null {
  const settings = useSettings();
  const draft = useWorkspace((state) => state.draft);
  const scenario = useWorkspace((state) => state.scenario);
  const limits = useWorkspace((state) => state.limits);
  return useMemo(
    () => refusalsOf(settings, { draft, scenario, limits }),
    [settings, draft, scenario, limits],
  );
}
