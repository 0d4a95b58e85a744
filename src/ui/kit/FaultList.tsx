import type { ReactElement } from 'react';
import type { Fault } from '../../core/model/faults';
import { detailOf, explainFault } from '../../words/explain';
import { TechnicalDetail } from './TechnicalDetail';
import { text } from './text';

const MOST_SHOWN = 8;

export function FaultList({ faults }: { readonly faults: readonly Fault[] }): ReactElement {
  return (
    <ul className="shell-faults">
      {faults.slice(0, MOST_SHOWN).map((fault, index) => (
        <li key={index}>
          {explainFault(fault)}
          <TechnicalDetail detail={detailOf(fault)} />
        </li>
      ))}
      {faults.length > MOST_SHOWN && <li>{text.moreFaults(faults.length - MOST_SHOWN)}</li>}
    </ul>
  );
}
