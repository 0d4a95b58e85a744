import { useState } from 'react';
import type { ReactElement, SyntheticEvent } from 'react';
import {
  assignShape,
  deleteShape,
  followersOf,
  renameShape,
  shapeNameProblem,
} from '../../core/edit/profiles';
import type { ProfileField } from '../../core/edit/profiles';
import { qShapeOf } from '../../core/io/profiles/read';
import type { Case } from '../../core/model/case';
import { PROFILE_FIELDS } from '../../core/model/profiles';
import { edit, select, useWorkspace } from '../../state/workspace';
import { IconButton } from '../kit/Icon';
import { TextField } from '../kit/TextField';
import { isForQ } from './reactive';
import { text } from './text';

interface ShapeToolProps {
  readonly source: Case;
  readonly name: string;
}

export function ShapeName({
  source,
  name,
  onRenamed,
}: ShapeToolProps & { readonly onRenamed: (name: string) => void }): ReactElement {
  const [typed, setTyped] = useState(name);
  const isNew = typed.trim() !== name;
  const problem = isNew ? shapeNameProblem(source, typed) : null;

  function rename(event: SyntheticEvent): void {
    event.preventDefault();
    if (problem || !isNew) return;
    edit(renameShape(source, name, typed));
    onRenamed(typed.trim());
  }

  return (
    <form className="shapes-row shapes-name" onSubmit={rename}>
      <TextField
        label={text.name}
        value={typed}
        error={problem && text.nameProblems[problem]}
        onChange={setTyped}
      />
      <button type="submit" className="button small" disabled={!isNew || problem !== null}>
        {text.rename}
      </button>
      <IconButton icon="bin" label={text.delete(name)} onClick={() => edit(deleteShape(source, name))} />
    </form>
  );
}

/** Makes the selected buses, or all, follow a shape. */
export function Assign({ source, name }: ShapeToolProps): ReactElement {
  const selected = useWorkspace(({ selection }) => selection.buses);
  const [field, setField] = useState<ProfileField>(isForQ(name) ? 'qProfile' : 'loadProfile');
  const [wantsAll, setWantsAll] = useState(false);
  const buses = wantsAll || selected.length === 0 ? undefined : selected;
  const followers = followersOf(source, name).map(({ id }) => id);
  const qName = qShapeOf(source.profiles?.shapes ?? [], name);
  const [assigned, cleared] = [{ name, qName }, {}].map((names) =>
    assignShape(source, { field, buses, ...names }),
  );
  return (
    <div className="shapes-row" role="group" aria-label={text.assigning}>
      <select
        aria-label={text.what}
        value={field}
        onChange={({ target }) => setField(PROFILE_FIELDS[target.selectedIndex])}
      >
        {PROFILE_FIELDS.map((each) => (
          <option key={each} value={each}>
            {text.fields[each]}
          </option>
        ))}
      </select>
      <select
        aria-label={text.where}
        value={buses ? 'selected' : 'all'}
        onChange={({ target }) => setWantsAll(target.value === 'all')}
      >
        <option value="all">{text.allBuses}</option>
        <option value="selected" disabled={selected.length === 0}>
          {text.selectedBuses(selected.length)}
        </option>
      </select>
      <button
        type="button"
        className="button small primary"
        disabled={assigned.buses === source.buses}
        onClick={() => edit(assigned)}
      >
        {text.follow(name)}
      </button>
      <button
        type="button"
        className="button small"
        title={text.clearHint}
        disabled={cleared.buses === source.buses}
        onClick={() => edit(cleared)}
      >
        {text.clear}
      </button>
      <button
        type="button"
        className="button small"
        disabled={followers.length === 0}
        onClick={() => select({ buses: followers, branches: [] })}
      >
        {text.selectFollowers(followers.length)}
      </button>
    </div>
  );
}
