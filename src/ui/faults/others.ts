import type { Topology } from '../../core/model/case';
import { splitEnd } from '../../core/model/state';
import { sameBranches, useCaseRuns } from '../../state/runs';
import { useStudy } from '../../state/study';
import { openList } from '../../state/switching';
import { hasDevices } from '../solve/answers';
import { text as solve } from '../solve/full-text';
import { useDrawnOpen, useSource } from './options';
import { text } from './text';

export interface OtherState {
  readonly key: string;
  readonly label: string;
  readonly open: Topology;
}

/** The states that can be set beside today's: the drawing's, each run's that places no device, and each pin. */
export function useOtherStates(): OtherState[] {
  const [source, drawn] = [useSource(), useDrawnOpen()];
  const ofRuns = useCaseRuns().flatMap(({ id, case: solved, running, result }) => {
    const open = openList(result);
    const isUsable = open && !running && !hasDevices(result) && sameBranches(solved, source);
    return isUsable ? [{ key: `run:${id}`, label: solve.run(id), open }] : [];
  });
  const ids = new Set(source.branches.map(({ id }) => id));
  const isKnown = (item: string): boolean => ids.has(splitEnd(item, (id) => ids.has(id)).id);
  const pins = useStudy((state) => state.pins)
    .filter(({ open }) => open.every(isKnown))
    .map(({ name, open }) => ({ key: `pin:${name}`, label: name, open }));
  return [{ key: 'drawing', label: text.drawn, open: drawn }, ...ofRuns, ...pins];
}
