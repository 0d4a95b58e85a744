import {
  useEffect,
  useEffectEvent,
  useId,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { JSX, KeyboardEvent, Ref } from 'react';
import { nextInDirection } from '../../core/layout/geometry';
import type { Point } from '../../core/layout/geometry';
import type { Case } from '../../core/model/case';
import type { FlowResult } from '../../core/powerflow/report';
import type { WorstPoint } from '../../core/run/events';
import { useTheme } from '../shell/theme';
import { Drawing } from './drawing';
import type { Viewport } from './drawing';
import { indexOf, picked, positionOf } from './items';
import type { Item, Items } from './items';
import { laidOut } from './laidOut';
import { looksOf } from './paint';
import type { Shading } from './paint';
import { Readout } from './Readout';
import { text } from './text';
import './network.css';

export const ZOOM_STEP = 1.4;
const NOTHING: Items = { buses: [], branches: [] };
const HEADINGS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

export type DiagramHandle = Pick<Drawing, 'fit' | 'zoomBy' | 'show'>;

export interface DiagramProps {
  readonly case: Case;
  /** The switch state to draw, with the power flow of one scenario. */
  readonly flow: FlowResult;
  readonly shading: Shading;
  readonly selection?: Items;
  /** Branches to draw attention to. */
  readonly marked?: readonly string[];
  readonly locked?: readonly string[];
  /** Its buses are marked as raised or lowered. */
  readonly worstPoint?: WorstPoint;
  /** The accessible name, where there are several drawings. */
  readonly label?: string;
  /** What the mouse or the keyboard is on. The owner holds it, so that several drawings can share it. */
  readonly pointed: Item | null;
  readonly onPoint: (item: Item | null) => void;
  /** Without it, a click on a branch selects it. */
  readonly onToggle?: (branch: string) => void;
  readonly onSelect?: (selection: Items) => void;
  readonly onViewport?: (viewport: Viewport) => void;
  readonly ref?: Ref<DiagramHandle | undefined>;
}

/** A single-line diagram that fills its container. It knows no store. */
export function Diagram({ ref, ...props }: DiagramProps): JSX.Element {
  const { case: source, flow, shading, pointed, onPoint, onToggle, onSelect, worstPoint } = props;
  const { selection = NOTHING, marked = NOTHING.branches, locked = NOTHING.branches } = props;
  const host = useRef<HTMLDivElement>(null);
  const keysId = useId();
  const theme = useTheme();
  const plan = useMemo(() => laidOut(source), [source]);
  const [drawing, setDrawing] = useState<Drawing>();
  const live = useRef<Drawing>(undefined);

  const canToggle = (item: Item): boolean =>
    item.kind === 'branch' && onToggle !== undefined && source.branches[indexOf(source, item)].switchable;
  const press = (item: Item | null, modified: boolean): void => {
    if (item && !modified && canToggle(item)) onToggle?.(item.id);
    else if (item) onSelect?.(picked(selection, item, modified));
    else if (!modified) onSelect?.(NOTHING);
  };
  const pressed = useEffectEvent(press);
  const hovered = useEffectEvent(onPoint);
  const moved = useEffectEvent((viewport: Viewport): void => {
    onPoint(null);
    props.onViewport?.(viewport);
  });

  useLayoutEffect(() => {
    if (!host.current) return undefined;
    const made = new Drawing(host.current, plan.source, plan.layout, {
      onPress: (item, modified) => pressed(item, modified),
      onPoint: (item) => hovered(item),
      onViewport: (viewport) => moved(viewport),
    });
    live.current = made;
    setDrawing(made);
    return () => made.destroy();
  }, [plan]);
  useImperativeHandle(ref, () => drawing, [drawing]);
  useLayoutEffect(() => {
    live.current?.paint(looksOf(source, flow, shading, { selection, marked, locked, worstPoint }));
  }, [drawing, source, flow, shading, selection, marked, locked, worstPoint]);
  useEffect(() => live.current?.point(pointed), [drawing, pointed]);
  const styledFor = useRef(theme);
  useEffect(() => {
    if (styledFor.current !== theme) live.current?.restyle();
    styledFor.current = theme;
  }, [theme]);

  const revealChosen = useEffectEvent((): void => {
    const items = itemsOf(selection.buses, selection.branches);
    const point = items.length === 1 && positionOf(source, plan.layout, items[0]);
    if (point) live.current?.reveal(point);
  });
  useEffect(() => revealChosen(), [selection]);

  const at = pointed ? positionOf(source, plan.layout, pointed) : undefined;
  const step = (heading: Point): void => {
    const points = [...plan.layout.buses, ...plan.layout.branches].map((spot) => spot.at);
    const next = at ? nextInDirection(points, at, heading) : source.buses.findIndex((bus) => bus.source);
    if (next < 0) return;
    drawing?.reveal(points[next]);
    onPoint(itemsOf(source.buses.map(idOf), source.branches.map(idOf))[next]);
  };
  const actions: Partial<Record<string, () => void>> = {
    Enter: () => at && press(pointed, false),
    ' ': () => at && press(pointed, true),
    Escape: () => {
      onPoint(null);
      press(null, false);
    },
    '+': () => drawing?.zoomBy(ZOOM_STEP),
    '=': () => drawing?.zoomBy(ZOOM_STEP),
    '-': () => drawing?.zoomBy(1 / ZOOM_STEP),
    '0': () => drawing?.fit(),
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const [heading, action] = [HEADINGS[event.key], actions[event.key]];
    if (event.ctrlKey || event.metaKey || event.altKey || !(heading ?? action)) return;
    event.preventDefault();
    if (heading) step(heading);
    else action?.();
  };

  return (
    <div className="diagram">
      <div
        ref={host}
        className="diagram-canvas"
        role="application"
        tabIndex={0}
        aria-label={props.label ?? text.diagram}
        aria-describedby={keysId}
        onKeyDown={onKeyDown}
        onBlur={() => onPoint(null)}
        onMouseLeave={() => onPoint(null)}
      />
      <p id={keysId} className="diagram-keys">
        {text.keys}
      </p>
      <div aria-live="polite">
        {pointed && at && drawing && (
          <Readout
            case={source}
            flow={flow}
            item={pointed}
            at={drawing.onScreen(at)}
            locked={pointed.kind === 'branch' && locked.includes(pointed.id)}
            toggles={canToggle(pointed)}
          />
        )}
      </div>
    </div>
  );
}

function idOf({ id }: { readonly id: string }): string {
  return id;
}

function itemsOf(buses: readonly string[], branches: readonly string[]): Item[] {
  return [
    ...buses.map((id): Item => ({ kind: 'bus', id })),
    ...branches.map((id): Item => ({ kind: 'branch', id })),
  ];
}
