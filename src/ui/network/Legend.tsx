import type { JSX, ReactNode } from 'react';
import { DeviceIcon } from '../devices/DeviceIcon';
import type { DeviceMark } from '../devices/marks';
import { text as deviceText } from '../devices/text';
import type { OpenPoints } from '../kit/items';
import { voltageKey } from './colouring';
import type { ColourKey } from './colouring';
import { Colours } from './Colours';
import type { Scales } from './paint';
import { PADLOCK } from './stylesheet';
import { SYMBOLS } from './symbols';
import type { LandmarkShape } from './symbols';
import { text } from './text';

export function Key({
  name,
  width,
  children,
}: {
  name: string;
  width: number;
  children: ReactNode;
}): JSX.Element {
  return (
    <li>
      <svg width={width} height="16" aria-hidden="true">
        {children}
      </svg>
      {name}
    </li>
  );
}

export function SymbolKey({
  name,
  shape,
  scale = 0.9,
}: {
  name: string;
  shape: LandmarkShape;
  scale?: number;
}): JSX.Element {
  return (
    <Key name={name} width={16}>
      {SYMBOLS[shape].slice(1).map(({ d, fill, stroke, width }) => (
        <path
          key={d}
          d={d}
          transform={`translate(8 8) scale(${scale})`}
          fill={fill ? `var(--${fill})` : 'none'}
          stroke={stroke && `var(--${stroke})`}
          strokeWidth={width}
        />
      ))}
    </Key>
  );
}

interface LegendProps {
  readonly scales: Scales;
  /** The voltage's if absent; null where the colours have a key of their own. */
  readonly colours?: ColourKey | null;
  /** Sources and broken limits have the solid symbols of a large drawing. */
  readonly landmarks?: boolean;
  /** Whether the drawing has these marks. */
  readonly moves?: boolean;
  readonly transfers?: boolean;
  readonly ends?: boolean;
  readonly folds?: boolean;
  readonly locks?: boolean;
  readonly differences?: boolean;
  readonly openPoints?: OpenPoints;
  readonly shifts?: boolean;
  readonly sites?: boolean;
  readonly binding?: boolean;
  readonly devices?: readonly DeviceMark[];
}

function DeviceKeys({ sites, binding, devices = [] }: LegendProps): JSX.Element {
  const placed = devices.find((device) => device.placed);
  return (
    <>
      {[...new Set(devices.map(({ glyph }) => glyph))].toSorted().map((glyph) => (
        <li key={glyph}>
          <DeviceIcon glyph={glyph} />
          {deviceText.glyphs[glyph]}
        </li>
      ))}
      {placed && (
        <li>
          <DeviceIcon glyph={placed.glyph} placed />
          {deviceText.placed}
        </li>
      )}
      {sites && (
        <Key name={deviceText.site} width={16}>
          <circle
            cx="8"
            cy="8"
            r="6.5"
            fill="none"
            stroke="var(--good)"
            strokeWidth="2"
            strokeDasharray="2 2"
          />
        </Key>
      )}
      {binding && (
        <Key name={deviceText.binds} width={16}>
          <circle cx="8" cy="8" r="8" fill="var(--diagram-loop)" opacity="0.6" />
        </Key>
      )}
    </>
  );
}

export function Legend(props: LegendProps): JSX.Element {
  const { scales, ends, locks, differences, shifts, openPoints, colours = voltageKey(scales) } = props;
  return (
    <ul className="network-legend" aria-label={text.legend}>
      {colours && <Colours colours={colours} />}
      <Key name={text.flow(scales.mostKva)} width={26}>
        <path d="M0 7.2L26 4V12L0 8.8Z" fill="var(--muted)" />
      </Key>
      <Key name={text.closed} width={24}>
        <path d="M0 8H24" stroke="var(--muted)" strokeWidth="2.5" />
        <rect x="8" y="4" width="8" height="8" fill="var(--text)" />
      </Key>
      <Key name={text.open} width={30}>
        <path d="M0 8H30" stroke="var(--accent)" strokeWidth="1.5" strokeDasharray="4 2.5" />
        <rect
          x="10"
          y="3"
          width="10"
          height="10"
          fill="var(--surface)"
          stroke="var(--accent)"
          strokeWidth="2"
        />
      </Key>
      {props.moves && (
        <>
          <SymbolKey name={text.opened} shape="opened" />
          <SymbolKey name={text.newlyClosed} shape="closed" />
        </>
      )}
      {props.transfers && (
        <Key name={text.transferred} width={14}>
          <circle cx="7" cy="8" r="7" fill="var(--diagram-marked)" opacity="0.4" />
          <circle cx="7" cy="8" r="2.5" fill="var(--muted)" />
        </Key>
      )}
      {ends && (
        <Key name={text.openEnd} width={20}>
          <path d="M2 8H20" stroke="var(--accent)" strokeWidth="1.5" strokeDasharray="4 2.5" />
          <path d="M2 1V15" stroke="var(--accent)" strokeWidth="3" />
        </Key>
      )}
      {locks && (
        <Key name={text.locked} width={16}>
          <path d={PADLOCK} fill="var(--text)" fillRule="evenodd" />
        </Key>
      )}
      {differences && (
        <Key name={text.differs} width={24}>
          <rect y="2" width="24" height="12" rx="6" fill="var(--diagram-marked)" opacity="0.5" />
        </Key>
      )}
      {Boolean(openPoints?.steady.length) && (
        <Key name={text.steady} width={16}>
          <path d="M1 1H15V15H1Z" fill="none" stroke="var(--text)" strokeWidth="2" />
          <path d="M5 5H11V11H5Z" fill="none" stroke="var(--accent)" strokeWidth="1.5" />
        </Key>
      )}
      {Boolean(openPoints?.movable.length) && (
        <Key name={text.movable} width={16}>
          <path
            d="M1 1H15V15H1Z"
            fill="none"
            stroke="var(--diagram-marked)"
            strokeWidth="2"
            strokeDasharray="3 2"
          />
        </Key>
      )}
      {shifts && (
        <>
          <Key name={text.raised} width={16}>
            <path d="M8 2L14 13H2Z" fill="none" stroke="var(--text)" strokeWidth="2" />
          </Key>
          <Key name={text.lowered} width={16}>
            <path d="M8 14L14 3H2Z" fill="none" stroke="var(--text)" strokeWidth="2" />
          </Key>
        </>
      )}
      {props.landmarks ? (
        <SymbolKey name={text.source} shape="source" />
      ) : (
        <Key name={text.source} width={10}>
          <rect x="1" y="1" width="8" height="14" fill="none" stroke="var(--text)" strokeWidth="2" />
        </Key>
      )}
      {props.folds && (
        <Key name={text.folds} width={16}>
          <circle cx="8" cy="8" r="7" fill="none" stroke="var(--muted)" />
          <circle cx="8" cy="8" r="4" fill="none" stroke="var(--text)" strokeWidth="1.5" />
        </Key>
      )}
      <Key name={text.unfed} width={12}>
        <circle cx="6" cy="8" r="6" fill="var(--diagram-unfed)" />
      </Key>
      {props.landmarks ? (
        <SymbolKey name={text.broken} shape="broken" />
      ) : (
        <Key name={text.broken} width={16}>
          <path d="M8 2L14 8L8 14L2 8Z" fill="none" stroke="var(--bad)" strokeWidth="2" />
        </Key>
      )}
      <DeviceKeys {...props} />
    </ul>
  );
}
