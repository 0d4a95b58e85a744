import { useEffect, useState } from 'react';
import type { ReactElement, SyntheticEvent } from 'react';
import { switchingFromToday } from '../../state/switching';
import { editShown, select, useWorkspace } from '../../state/workspace';
import { aboutLabel } from '../kit/bundled';
import { TextField } from '../kit/TextField';
import { text as phaseText } from '../phases/text';
import { addBranch, attempt, chooseTool, extend, useBuild } from './actions';
import { useMissing } from './BuildBar';
import { Field } from './Field';
import { Selected } from './Selected';
import { text } from './full-text';
import { withEnds } from '../../core/model/state';
import { useShownFlow } from '../../state/flows';
import { useFlowsPending } from '../../state/phase-screen';
import './build.css';

function Action(props: { label: string; disabled?: boolean; onClick: () => void }): ReactElement {
  return (
    <button type="button" className="button small" disabled={props.disabled} onClick={props.onClick}>
      {props.label}
    </button>
  );
}

function NewBranch(): ReactElement {
  const [ends, setEnds] = useState({ from: '', to: '' });
  const [refusal, setRefusal] = useState<string | null>(null);
  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    const reason = addBranch(ends.from.trim(), ends.to.trim());
    setRefusal(reason);
    if (reason === null) setEnds({ from: '', to: '' });
  }
  return (
    <form className="build-row" onSubmit={submit}>
      <TextField label={text.newFrom} value={ends.from} onChange={(from) => setEnds({ ...ends, from })} />
      <TextField label={text.newTo} value={ends.to} onChange={(to) => setEnds({ ...ends, to })} />
      <button type="submit" className="button small">
        {text.newBranch}
      </button>
      {refusal && (
        <p className="error" role="alert">
          {refusal}
        </p>
      )}
    </form>
  );
}

/** The Edit tab. Opening it puts the drawing in its edit mode. */
export function NetworkEditor(): ReactElement {
  const source = useWorkspace((state) => state.draft.case);
  const open = withEnds(useShownFlow());
  const pending = useFlowsPending();
  const missing = useMissing();
  useEffect(() => {
    // This tab loads on demand, so a tool may have been chosen before it appears.
    chooseTool(useBuild.getState().tool ?? 'move');
    return () => chooseTool(null);
  }, []);
  const about = (key: keyof typeof text.about): ReactElement => (
    <Field
      kind="text"
      optional={key !== 'name'}
      label={text.about[key]}
      values={[key === 'name' ? source.name : aboutLabel(source[key])]}
      onCommit={(value) => attempt({ type: 'set-about', values: { [key]: value } })}
    />
  );
  return (
    <div className="build">
      <div className="build-panes">
        <section className="build-feeder" aria-label={text.feeder}>
          {missing && (
            <p className="build-missing" role="status">
              {missing}
            </p>
          )}
          <div className="build-row">
            {about('name')}
            <Action
              label={text.makeToday}
              disabled={pending || switchingFromToday(source, open).count === 0}
              onClick={() => editShown({ type: 'make-today', open })}
            />
          </div>
          <div className="build-row">
            {!source.circuit && <Action label={text.newBus} onClick={() => extend()} />}
            <Action
              label={text.allBuses}
              onClick={() => select({ buses: source.buses.map(({ id }) => id), branches: [] })}
            />
            <Action
              label={text.allBranches}
              onClick={() => select({ buses: [], branches: source.branches.map(({ id }) => id) })}
            />
          </div>
          {source.circuit ? <p>{phaseText.editable}</p> : <NewBranch />}
          <div className="build-row">
            {about('description')}
            {about('credit')}
          </div>
        </section>
        <Selected />
      </div>
    </div>
  );
}
