import type { JSX } from 'react';
import type { Case } from '../../core/model/case';
import { feedersOf } from '../../core/topology/feeders';
import { feederLabel } from './colouring';
import { feederColours } from './feeder-colours';

/** A feeder's name, after its colour in the drawing. */
export function FeederName({
  case: source,
  name,
}: {
  readonly case: Case;
  readonly name: string;
}): JSX.Element {
  const colour = feederColours(source)[feedersOf(source).findIndex((feeder) => feeder.name === name)];
  return (
    <span className="network-feeder" title={name}>
      <span className="network-swatch" style={{ background: colour }} />
      <span className="network-swatch-name">{feederLabel(source, name)}</span>
    </span>
  );
}
