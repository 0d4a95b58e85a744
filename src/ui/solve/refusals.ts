import { InputError } from '../../core/model/faults';
import type { Fault } from '../../core/model/faults';
import { problemOf } from '../../core/run/problem';
import { useMemo } from 'react';
import { faultsOf } from '../../state/runs';
import { useWorkspace } from '../../state/workspace';
import type { Workspace } from '../../state/workspace';
import { describeFault } from '../../words/faults';
import { cellValue } from './lists';
import { optionsOf, scenariosOf, useSettings, weightCells } from './settings';
import type { Settings } from './settings';
import { text } from './text';

/** Why a run cannot start, by the field that the message belongs beside. */
export interface Refusals {
  readonly faults?: readonly Fault[];
  readonly scenarios?: string;
  readonly objective?: string;
  readonly weights?: string;
}

type Asked = Pick<Workspace, 'draft' | 'scenario'>;

function weightRefusal(settings: Settings, asked: Asked): string | undefined {
  const cells = settings.objective === 'sum' ? weightCells(settings) : [];
  if (cells.length === 0) return undefined;
  const bad = cells.findIndex((cell) => !Number.isFinite(cellValue(cell)) || cellValue(cell) < 0);
  if (bad >= 0) return text.badWeight(bad + 1, cells[bad], cellValue(cells[bad]) < 0);
  try {
    const { scenarios, weights } = optionsOf(settings, { ...asked, locked: [], preview: null });
    problemOf(asked.draft.case, { scenarios, weights });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return describeFault({ ...error.faults[0], place: undefined });
  }
  return undefined;
}

export function refusalsOf(settings: Settings, asked: Asked): Refusals | null {
  const faults = faultsOf(asked.draft.case);
  if (faults.length > 0) return { faults };
  const { method, objective } = settings;
  if ((method === 'ferreira' || method === 'classic') && objective !== 'sum')
    return { objective: text.onlySum[method] };
  if (scenariosOf(settings, asked).length === 0) return { scenarios: text.chooseOne };
  const weights = weightRefusal(settings, asked);
  return weights === undefined ? null : { weights };
}

export function useRefusals(): Refusals | null {
  const settings = useSettings();
  const draft = useWorkspace((state) => state.draft);
  const scenario = useWorkspace((state) => state.scenario);
  return useMemo(() => refusalsOf(settings, { draft, scenario }), [settings, draft, scenario]);
}
