import type { ReactElement } from 'react';
import type { Topology } from '../../core/model/case';
import { withEnds } from '../../core/model/state';
import { useShownFlow } from '../../state/flows';
import { useFlowsPending } from '../../state/phase-screen';
import { sameBranches, useCaseRuns } from '../../state/runs';
import { addPin, removePin, useStudy } from '../../state/study';
import { openList, sameState } from '../../state/switching';
import { useWorkspace } from '../../state/workspace';
import { describeOpen } from '../../words/study';
import { hasDevices } from '../solve/answers';
import { text } from './text';

function pin(from: string, open: Topology): void {
  const { pins } = useStudy.getState();
  const taken = new Set(pins.map(({ name }) => name));
  let number = pins.length + 1;
  while (taken.has(text.pinName(number, from))) number++;
  addPin({ name: text.pinName(number, from), open });
}

/** The names of the pins that have this topology. */
function usePinsOf(open: Topology): string[] {
  const source = useWorkspace(({ draft }) => draft.case);
  const pins = useStudy((state) => state.pins);
  return pins.filter((one) => sameState(source, one.open, open)).map(({ name }) => name);
}

/** A row takes away only the pin that it is, or that it made: another of the same topology may be the user's own. */
export function PinButton({ name, open }: { readonly name: string; readonly open: Topology }): ReactElement {
  const same = usePinsOf(open);
  const own = same.find((one) => one === name) ?? same.find((one) => one.endsWith(`: ${name}`));
  const isTaken = own === undefined && same.length > 0;
  const verb = own ? text.unpin : isTaken ? text.pinned : text.pin;
  return (
    <button
      type="button"
      className="button small"
      aria-label={text.pinLabel(verb, name)}
      disabled={isTaken}
      onClick={() => (own ? removePin(own) : pin(name, open))}
    >
      {verb}
    </button>
  );
}

/** Pins what the Feeder view shows, or what a run found. */
export function PinTools(): ReactElement {
  const { draft, preview } = useWorkspace();
  const open = withEnds(useShownFlow());
  const pending = useFlowsPending();
  const pinned = usePinsOf(open).length > 0;
  const { pins } = useStudy();
  const runs = useCaseRuns();
  const results = runs.flatMap(({ id, case: solved, running, result }) => {
    const found = openList(result);
    return found &&
      !running &&
      !hasDevices(result) &&
      sameBranches(solved, draft.case) &&
      !pins.some((one) => sameState(draft.case, one.open, found))
      ? [{ name: text.run(id), open: found }]
      : [];
  });
  return (
    <>
      <button
        type="button"
        className="button small"
        disabled={pending || pinned || hasDevices(preview)}
        onClick={() => pin(preview?.label() ?? text.byHand, open)}
      >
        {text.pinShown}
      </button>
      {results.length > 0 && (
        <select
          aria-label={text.pinRun}
          value=""
          onChange={({ target }) => {
            const chosen = results.find(({ name }) => name === target.value);
            if (chosen) pin(chosen.name, chosen.open);
          }}
        >
          <option value="">{text.pinRun}</option>
          {results.map((result) => (
            <option key={result.name} value={result.name}>
              {result.name}: {describeOpen(result.open)}
            </option>
          ))}
        </select>
      )}
      {runs.some(({ result }) => hasDevices(result)) && (
        <span className="compare-note">{text.pinDevices}</span>
      )}
    </>
  );
}
