import { useMemo, useRef, useState } from 'react';
import type { JSX } from 'react';
import { balancedFlow } from '../../../core/studies/balanced-flow';
import { useLecture } from '../../../state/lecture';
import { fixed } from '../../../words/common/numbers';
import { Diagram } from '../../network/Diagram';
import type { DiagramHandle } from '../../network/Diagram';
import type { DiagramItem } from '../../kit/items';
import { GRADIENT } from '../../network/paint';
import { ZoomButtons } from '../../network/ZoomButtons';
import type { PanelProps } from './moment';
import { FALLS, overlayOf, RISES } from './overlay';
import type { BoardOverlay } from './overlay';
import { listOf } from './sentence';
import { text } from '../common/text';

function Keys({
  moment,
  focus,
  overlay,
}: Omit<PanelProps, 'onFocus'> & { readonly overlay: BoardOverlay }): JSX.Element {
  const { legend, range } = overlay;
  return (
    <ul className="network-legend" aria-label={text.legend.name}>
      <li>
        <i className="learn-open" /> {text.legend.open(listOf(moment.now.open))}
      </li>
      {moment.now.slaves[focus.scenario].violations.length > 0 && (
        <li>
          <span className="learn-bad" aria-hidden="true">
            ◇
          </span>{' '}
          {text.legend.broken}
        </li>
      )}
      {range && (
        <li>
          {text.slave.unit[focus.multiplier]} {fixed(range[0], 4)}
          <span className="network-ramp" style={{ background: GRADIENT, scale: '-1 1' }} />
          {fixed(range[1], 4)}
        </li>
      )}
      {legend === 'coefficients' && (
        <>
          <li>{text.legend.coefficients}</li>
          <li>
            <i className="learn-swatch" style={{ background: FALLS }} /> {text.legend.falls}
          </li>
          <li>
            <i className="learn-swatch" style={{ background: RISES }} /> {text.legend.rises}
          </li>
        </>
      )}
      {(legend === 'sections' || legend === 'slopes') && <li>{text.legend.sections}</li>}
      {legend === 'slopes' && <li>{text.legend.slopes}</li>}
    </ul>
  );
}

/** The feeder in this iteration's topology, with what the phase has to show drawn over it. */
export function Board({ moment, focus, onFocus }: PanelProps): JSX.Element {
  const { source, now } = moment;
  const { vMinPu, vMaxPu } = useLecture((state) => state.options);
  const scenario = moment.lecture.scenarios[focus.scenario];
  const [pointed, setPointed] = useState<DiagramItem | null>(null);
  const diagram = useRef<DiagramHandle>(undefined);
  const shown = useMemo(
    () => balancedFlow(source, { open: now.open, scenarios: [scenario], vMinPu, vMaxPu }),
    [source, now, scenario, vMinPu, vMaxPu],
  );
  const overlay = useMemo(() => overlayOf(moment, focus), [moment, focus]);
  return (
    <div className="learn-board card">
      <Diagram
        bare
        ref={diagram}
        case={source}
        flow={shown}
        shading={overlay.shading}
        tints={overlay.tints}
        notes={overlay.notes}
        marked={focus.lit.length > 0 ? focus.lit : overlay.opened}
        pointed={pointed}
        onPoint={setPointed}
        onSelect={({ branches }) => onFocus({ branch: branches.at(0) ?? null })}
      />
      <div className="network-foot">
        <Keys moment={moment} focus={focus} overlay={overlay} />
        <ZoomButtons diagram={() => diagram.current} />
      </div>
    </div>
  );
}
