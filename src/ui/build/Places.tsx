/** The fields that hold points on the globe. A longitude means nothing without its latitude, so one field has both. */
import type { ReactElement } from 'react';
import type { NetworkEdit } from '../../core/edit/network';
import type { Branch, Bus, LonLat } from '../../core/model/case';
import { lonLatOf } from '../../core/model/geography';
import { attempt } from './actions';
import { Field } from './Field';
import { readPoints, writePoints } from './points';
import { text } from './full-text';

interface PointsProps {
  readonly label: string;
  readonly points: readonly LonLat[];
  readonly most?: number;
  readonly hint: string;
  readonly editOf: (points: readonly LonLat[]) => NetworkEdit;
}

function Points({ label, points, most = Infinity, hint, editOf }: PointsProps): ReactElement {
  return (
    <div className="build-points">
      <Field
        kind="text"
        optional
        label={label}
        values={[writePoints(points)]}
        onCommit={(typed) => {
          const read = readPoints(String(typed ?? ''));
          return read && read.length <= most ? attempt(editOf(read)) : hint;
        }}
      />
    </div>
  );
}

export function BusPlace({ bus }: { readonly bus: Bus }): ReactElement {
  const at = lonLatOf(bus);
  return (
    <Points
      label={text.lonLat}
      points={at ? [at] : []}
      most={1}
      hint={text.notLonLat}
      editOf={(read) => ({
        type: 'set-buses',
        ids: [bus.id],
        values: { lon: read.at(0)?.[0], lat: read.at(0)?.[1] },
      })}
    />
  );
}

export function BranchPath({ branch }: { readonly branch: Branch }): ReactElement {
  return (
    <Points
      label={text.path}
      points={branch.path ?? []}
      hint={text.notAPath}
      editOf={(path) => ({
        type: 'set-branches',
        ids: [branch.id],
        values: { path: path.length > 0 ? path : undefined },
      })}
    />
  );
}
