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
import { GRID } from '../../core/layout/pin';
import type { Case } from '../../core/model/case';
import type { Placement } from '../../core/model/devices';
import type { FlowResult } from '../../core/evaluation/limits/report';
import type { WorstPoint } from '../../core/evaluation/limits/report';
import { useTheme } from '../kit/theme';
import { deviceMarks } from '../devices/marks';
import { Drawing } from './drawing';
import type { Viewport } from './drawing';
import { indexOf, picked, positionOf } from '../kit/items';
import type { DiagramItem, Items, OpenPoints } from '../kit/items';
import { laidOut } from './laid-out';
import { looksOf } from './paint';
import type { Shading } from './paint';
import { Readout } from './Readout';
import type { ReadoutFacts } from './Readout';
import { text } from './text';
import type { View } from './view';
import './network.css';

export const ZOOM_STEP = 1.4;
const NOTHING: Items = { buses: [], branches: [] };
const HEADINGS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

const keptViews = new WeakMap<object, View>();

export type DiagramHandle = Pick<Drawing, 'fit' | 'zoomBy' | 'show' | 'goTo'>;

/** What the mouse and the keys do in the edit mode, in place of switching. */
export interface Editing {
  readonly drags: boolean;
  /** The help for the keys. */
  readonly keys: string;
  /** `at` is missing when a key was pressed. */
  readonly onPress: (item: DiagramItem | null, modified: boolean, at?: Point) => void;
  readonly onDrop: (bus: string, at: Point) => void;
  readonly onNudge: (by: Point) => void;
  readonly onDelete: () => void;
}

export interface DiagramProps {
  readonly editing?: Editing;
  /** The zoom and pan are kept under this key, through changes of the network and for a later diagram with the same key. */
  readonly viewKey?: object;
  readonly case: Case;
  /** The switch state to draw, with the power flow of one scenario. */
  readonly flow: FlowResult;
  readonly shading: Shading;
  readonly selection?: Items;
  /** Branches to draw attention to. */
  readonly marked?: readonly string[];
  readonly openPoints?: OpenPoints;
  readonly locked?: readonly string[];
  /** Candidate buses for devices, and those of the case's devices that a run has placed. */
  readonly sites?: readonly string[];
  readonly placements?: readonly Placement[];
  /** Its buses are marked as raised or lowered. */
  readonly worstPoint?: WorstPoint;
  /** Colours for some branches, and words to write beside some, by id. */
  readonly tints?: ReadonlyMap<string, string>;
  readonly notes?: ReadonlyMap<string, string>;
  /** For a lesson's small network: no landmarks are drawn over it. */
  readonly bare?: boolean;
  /** The accessible name, where there are several drawings. */
  readonly label?: string;
  /** What the mouse or the keyboard is on. The owner holds it, so that several drawings can share it. */
  readonly pointed: DiagramItem | null;
  /** What to say of it, where the case and the flow do not tell all. */
  readonly facts?: ReadoutFacts;
  readonly onPoint: (item: DiagramItem | null) => void;
  /** Without it, a click on a branch selects it. */
  readonly onToggle?: (branch: string) => void;
  readonly onSelect?: (selection: Items) => void;
  readonly onViewport?: (viewport: Viewport) => void;
  readonly ref?: Ref<DiagramHandle | undefined>;
}

/** A single-line diagram that fills its container. It knows no store. */
export function Diagram({ ref, ...props }: DiagramProps): JSX.Element {
  const {
    case: source,
    flow,
    shading,
    pointed,
    onPoint,
    onToggle,
    onSelect,
    worstPoint,
    editing,
    viewKey,
    tints,
    notes,
    sites,
    placements,
    openPoints,
    bare = false,
  } = props;
  const { selection = NOTHING, marked = NOTHING.branches, locked = NOTHING.branches } = props;
  const host = useRef<HTMLDivElement>(null);
  const keysId = useId();
  const theme = useTheme();
  const plan = useMemo(() => laidOut(source), [source]);
  const [drawing, setDrawing] = useState<Drawing>();
  const [focused, setFocused] = useState(false);
  const live = useRef<Drawing>(undefined);
  const lastView = useRef<{ plan: object; view: View }>(undefined);

  const canToggle = (item: DiagramItem): boolean =>
    !editing &&
    item.kind === 'branch' &&
    onToggle !== undefined &&
    source.branches[indexOf(source, item)].switchable;
  const press = (
    item: DiagramItem | null,
    modified: boolean,
    where?: Point,
    touch: boolean = false,
  ): void => {
    // The canvas swallows the click that would give it the keyboard.
    if (editing) host.current?.focus({ preventScroll: true });
    if (editing) editing.onPress(item, modified, where);
    else if (item && !modified && canToggle(item)) onToggle?.(item.id);
    // A finger has no Shift key, so each tap adds to the selection or takes from it.
    else if (item) onSelect?.(picked(selection, item, modified || touch));
    else if (!modified) onSelect?.(NOTHING);
    // Nor can it hover for the numbers.
    if (touch && !editing) onPoint(item && (modified || !canToggle(item)) ? item : null);
  };
  const pressed = useEffectEvent(press);
  const dropped = useEffectEvent((bus: string, where: Point): void => editing?.onDrop(bus, where));
  const hovered = useEffectEvent(onPoint);
  const moved = useEffectEvent((viewport: Viewport): void => {
    // While a drawing is being replaced, the keyboard keeps its place.
    if (live.current) onPoint(null);
    props.onViewport?.(viewport);
  });

  useLayoutEffect(() => {
    if (!host.current) return undefined;
    const made = new Drawing(
      host.current,
      plan.source,
      plan.layout,
      {
        onPress: (item, modified, where, touch) => pressed(item, modified, where, touch),
        onDrop: (bus, where) => dropped(bus, where),
        onPoint: (item) => hovered(item),
        onViewport: (viewport) => moved(viewport),
      },
      viewKey ? keptViews.get(viewKey) : lastView.current?.plan === plan ? lastView.current.view : undefined,
    );
    live.current = made;
    setDrawing(made);
    return () => {
      if (viewKey) keptViews.set(viewKey, made.view());
      else lastView.current = { plan, view: made.view() };
      live.current = undefined;
      made.destroy();
    };
  }, [plan, viewKey]);
  const drags = editing?.drags ?? false;
  useLayoutEffect(() => live.current?.allowDrags(drags), [drawing, drags]);
  useImperativeHandle(ref, () => drawing, [drawing]);
  useLayoutEffect(() => {
    live.current?.paint(
      source,
      looksOf(source, flow, shading, { selection, marked, openPoints, locked, sites, worstPoint, tints }),
      bare,
    );
  }, [drawing, source, flow, shading, selection, marked, openPoints, locked, sites, worstPoint, tints, bare]);
  useLayoutEffect(() => {
    live.current?.equip(deviceMarks(source, flow, plan.layout, placements));
  }, [drawing, source, flow, plan, placements]);
  useLayoutEffect(() => live.current?.annotate(notes), [drawing, notes]);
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
  // Effects run again when a hidden view returns, and the pan must then stay as it was left.
  const revealed = useRef(selection);
  useEffect(() => {
    if (revealed.current !== selection) revealChosen();
    revealed.current = selection;
  }, [selection]);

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
    Delete: editing?.onDelete,
    Backspace: editing?.onDelete,
    '+': () => drawing?.zoomBy(ZOOM_STEP),
    '=': () => drawing?.zoomBy(ZOOM_STEP),
    '-': () => drawing?.zoomBy(1 / ZOOM_STEP),
    '0': () => drawing?.fit(),
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const [heading, action] = [HEADINGS[event.key], actions[event.key]];
    if (event.ctrlKey || event.metaKey || event.altKey || !(heading ?? action)) return;
    event.preventDefault();
    if (heading && editing && event.shiftKey) editing.onNudge({ x: heading.x * GRID, y: heading.y * GRID });
    else if (heading) step(heading);
    else action?.();
  };

  return (
    <div className="diagram">
      <div
        ref={host}
        className="diagram-canvas"
        data-adding={editing && !drags}
        role="application"
        tabIndex={0}
        aria-label={props.label ?? text.diagram}
        aria-describedby={keysId}
        onKeyDown={onKeyDown}
        onFocus={() => setFocused(true)}
        onBlur={() => {
          setFocused(false);
          onPoint(null);
        }}
        onMouseLeave={() => onPoint(null)}
      />
      <p id={keysId} className="diagram-keys">
        {editing?.keys ?? text.keys}
      </p>
      <div aria-live="polite">
        {pointed && at && drawing && (
          <Readout
            case={source}
            flow={flow}
            item={pointed}
            at={drawing.drawnAt(pointed, at)}
            locked={pointed.kind === 'branch' && locked.includes(pointed.id)}
            toggles={canToggle(pointed)}
            focused={focused}
            facts={props.facts}
          />
        )}
      </div>
    </div>
  );
}

function idOf({ id }: { readonly id: string }): string {
  return id;
}

function itemsOf(buses: readonly string[], branches: readonly string[]): DiagramItem[] {
  return [
    ...buses.map((id): DiagramItem => ({ kind: 'bus', id })),
    ...branches.map((id): DiagramItem => ({ kind: 'branch', id })),
  ];
}
