import '../compare/compare.css';
import '../plan/plan.css';
import './faults.css';
import type { ComponentType, ReactElement } from 'react';
import { OUTAGE_PARTS, useOutages } from '../../state/outages';
import type { OutagePart } from '../../state/outages';
import { useCaseFaults } from '../../state/runs';
import { FaultNotice } from '../kit/FaultNotice';
import { AllFaultsPart } from './AllFaultsPart';
import { FrontPart } from './FrontPart';
import { IndicesPart } from './IndicesPart';
import { Segments } from './parts';
import { RestorePart } from './RestorePart';
import { text } from './text';

const PARTS: Record<OutagePart, ComponentType> = {
  restore: RestorePart,
  all: AllFaultsPart,
  indices: IndicesPart,
  front: FrontPart,
};

export function FaultsView(): ReactElement {
  const current = useOutages(({ part }) => part);
  const faults = useCaseFaults();
  const Part = PARTS[current];
  return (
    <div className="compare faults">
      <Segments
        label={text.studies}
        names={OUTAGE_PARTS}
        words={text.parts}
        current={current}
        onChoose={(part) => useOutages.setState({ part })}
      />
      {faults.length === 0 ? <Part /> : <FaultNotice lead={text.invalid} faults={faults} />}
    </div>
  );
}
