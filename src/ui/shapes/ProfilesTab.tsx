import './shapes.css';
import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import type { Case } from '../../core/model/case';
import { PROFILE_FIELDS } from '../../core/model/profiles';
import type { ProfileShape } from '../../core/model/profiles';
import { timelineOf } from '../../core/model/timeline';
import { useWorkspace } from '../../state/workspace';
import { AddProfiles } from './AddProfiles';
import { isUnfollowed } from './followed';
import { offerProfiles, useOffered } from './offered';
import { isForQ, leadingShape } from './reactive';
import { ShapePlot } from './ShapePlot';
import { Assign, ShapeName } from './ShapeTools';
import { text } from './text';

/** A circuit's shape with a Q of its own is two. */
function shapesOf(circuit: Case['circuit'], profiles: Case['profiles']): readonly ProfileShape[] {
  if (!circuit) return profiles?.shapes ?? [];
  return circuit.shapes.flatMap(({ id, p, q, actual }) => [
    { name: actual ? `${id} (kW)` : id, factors: p },
    ...(q ? [{ name: `${id} (${actual ? 'kvar' : 'Q'})`, factors: q }] : []),
  ]);
}

function followerCounts({ buses }: Case): Map<string | undefined, number> {
  const counts = new Map<string | undefined, number>();
  for (const bus of buses)
    for (const name of new Set(PROFILE_FIELDS.map((field) => bus[field])))
      counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}

function Shapes(): ReactElement {
  const source = useWorkspace(({ draft }) => draft.case);
  const { circuit, profiles } = source;
  const isAdding = useOffered(({ table }) => table !== null) && !circuit;
  const [wanted, choose] = useState('');
  const shapes = useMemo(() => shapesOf(circuit, profiles), [circuit, profiles]);
  const timeline = useMemo(() => timelineOf(source), [source]);
  const counts = useMemo(() => followerCounts(source), [source]);
  if (circuit && !timeline) return <p className="shell-placeholder">{text.noCircuitShapes}</p>;
  if (!timeline || isAdding) return <AddProfiles source={source} onAdded={choose} />;
  const unfollowed = isUnfollowed(source);
  const shape = shapes.find(({ name }) => name === wanted) ?? leadingShape(shapes);
  return (
    <div className="shapes-panes">
      <div className="shapes-side">
        <select
          size={4}
          aria-label={text.list}
          value={shape.name}
          onChange={({ target }) => choose(target.value)}
        >
          {shapes.map(({ name }) => (
            <option key={name} value={name}>
              {circuit ? name : text.listed(name, counts.get(name) ?? 0)}
            </option>
          ))}
        </select>
        {circuit ? (
          <p className="shapes-hint">{text.readOnly}</p>
        ) : (
          <>
            <ShapeName key={shape.name} source={source} name={shape.name} onRenamed={choose} />
            <button type="button" className="button small" onClick={() => offerProfiles('')}>
              {text.add}
            </button>
          </>
        )}
      </div>
      <div className="shapes-main" data-unfollowed={unfollowed}>
        {unfollowed && <p className="shapes-unfollowed">{text.unfollowed}</p>}
        <ShapePlot shape={shape} timeline={timeline} />
        {!circuit && <Assign key={String(isForQ(shape.name))} source={source} name={shape.name} />}
      </div>
    </div>
  );
}

/** The shapes that a case's loads and generation follow through time. */
export function ProfilesTab(): ReactElement {
  return (
    <div className="shapes" key={useWorkspace(({ opened }) => opened)}>
      <Shapes />
    </div>
  );
}
