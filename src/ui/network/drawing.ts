import cytoscape from 'cytoscape';
import type { Core, EventObject, NodeSingular, SingularElementArgument } from 'cytoscape';
import type { DrawnCase } from '../../core/layout/drawn';
import { isAligned } from '../../core/layout/geometry';
import type { Box, Layout, Point } from '../../core/layout/geometry';
import type { Chart } from './chart';
import { Detail } from './detail';
import { boundsWith } from '../devices/marks';
import type { DeviceMark } from '../devices/marks';
import type { DiagramItem } from '../kit/items';
import type { Looks } from './paint';
import { stylesheet } from './stylesheet';
import { Touches } from './touch';
import { Atlas, inSight, LARGE_BUSES, reframed, wholeOf } from './view';
import type { View, Viewport } from './view';

export type { Viewport };

const LARGEST_FIT = 1.6;
const PADDING_PX = 10;
/** A diagram that fits at this zoom needs no chart. Nor does one of a few buses, down to the next. */
const PLAIN_ZOOM = 0.55;
const FEW_BUSES = 40;
const FEW_BUSES_ZOOM = 0.2;
/** Detail is added once the view has been still for this long. */
const SETTLE_MS = 120;
const POINTER_REACH_PX = 8;
const FINGER_REACH_PX = 14;
const FOUND_ZOOM = 0.8;
const DEEPEST_ZOOM = 3;
/** Buses nearly coincide on a map. */
const DEEPEST_MAP_ZOOM = 12;
/** Times the zoom that fits. */
const ZOOMED_IN = 1.1;
const WEIGHTS = [
  { below: 0.08, weight: 6 },
  { below: 0.2, weight: 2.5 },
  { below: 0.7, weight: 1.2 },
];

export interface DrawingEvents {
  /** `item` is null for the background. `modified` is a right click, a long touch, or Shift, Ctrl or Cmd held. */
  readonly onPress: (item: DiagramItem | null, modified: boolean, at: Point, touch: boolean) => void;
  readonly onDrop: (bus: string, at: Point) => void;
  readonly onPoint: (item: DiagramItem | null) => void;
  readonly onViewport: (viewport: Viewport) => void;
}

let LoadedChart: typeof Chart | undefined;

/** Few of its lines slant, and it has no blocks: the layout has kept its labels apart. */
function isSchematic({ buses }: DrawnCase, { branches, metresPerUnit }: Layout): boolean {
  const slanted = branches.filter(({ points: [a, b] }) => !isAligned(a, b)).length;
  return !metresPerUnit && 2 * slanted <= branches.length && !buses.some(({ block }) => block);
}

/** One Cytoscape instance for one layout. Only looks change after it is built. */
export class Drawing {
  private readonly cy: Core;
  private readonly host: HTMLElement;
  private source: DrawnCase;
  private readonly layout: Layout;
  private readonly resizes: ResizeObserver;
  private readonly touches: Touches;
  private readonly detail: Detail;
  private readonly atlas: Atlas;
  private readonly schematic: boolean;
  private chart?: Chart;
  private bare = false;
  private plain = true;
  private settling?: ReturnType<typeof setTimeout>;
  private weight = 1;
  private bounds: Box;
  private equipped = '[]';
  private seen: View;

  constructor(host: HTMLElement, source: DrawnCase, layout: Layout, events: DrawingEvents, kept?: View) {
    this.host = host;
    this.source = source;
    this.layout = layout;
    this.bounds = layout.bounds;
    this.atlas = new Atlas(source, layout);
    this.schematic = isSchematic(source, layout);
    this.weight = this.weightAt(this.fitted().zoom);
    this.cy = cytoscape({
      container: host,
      layout: { name: 'preset', fit: false },
      style: stylesheet(host, this.weight, 'all'),
      maxZoom: this.schematic ? DEEPEST_ZOOM : DEEPEST_MAP_ZOOM,
      autoungrabify: true,
      autounselectify: true,
      boxSelectionEnabled: false,
    });
    this.detail = new Detail(this.cy, source, layout, () => this.dress());
    if (source.buses.length < LARGE_BUSES) this.detail.hold(wholeOf(source));
    this.seen = this.viewNow();
    this.touches = new Touches(host, this.cy, () => this.cy.zoom() > ZOOMED_IN * this.fitted().zoom);
    this.listen(events);
    this.fit();
    if (kept) this.resume(kept);
    this.settle();
    const sizeNow = (): string => `${host.clientWidth} ${host.clientHeight}`;
    let size = sizeNow();
    this.resizes = new ResizeObserver(() => {
      if (size === sizeNow() || host.clientWidth === 0) return;
      size = sizeNow();
      const { seen } = this;
      this.cy.resize();
      this.resume(seen);
      this.settle();
    });
    this.resizes.observe(host);
  }

  destroy(): void {
    this.resizes.disconnect();
    this.touches.destroy();
    clearTimeout(this.settling);
    this.chart?.destroy();
    this.cy.destroy();
  }

  viewport(): Viewport {
    return { zoom: this.cy.zoom(), pan: { ...this.cy.pan() } };
  }

  view(): View {
    return this.seen;
  }

  allowDrags(allowed: boolean): void {
    this.detail.allowDrags(allowed);
    this.chart?.settle();
  }

  restyle(): void {
    this.dress();
    this.chart?.restyle();
  }

  /** `source` has the same layout, but its blocks may have other loads. A `bare` drawing never has a chart. */
  paint(source: DrawnCase, looks: Looks, bare: boolean): void {
    this.source = source;
    this.bare = bare;
    this.detail.paint(looks);
    if (this.chart) this.chart.redraw();
    else this.settle();
  }

  annotate(notes?: ReadonlyMap<string, string>): void {
    this.detail.annotate(notes);
  }

  equip(marks: readonly DeviceMark[]): void {
    const key = JSON.stringify(marks);
    if (key === this.equipped) return;
    this.equipped = key;
    this.detail.equip(marks);
    this.chart?.redraw();
    const wasFitted = JSON.stringify(this.viewport()) === JSON.stringify(this.fitted());
    // The box only grows, so that the view holds still while a run moves devices about.
    this.bounds = boundsWith(this.bounds, marks);
    if (wasFitted) this.fit();
  }

  point(item: DiagramItem | null): void {
    if (item === this.detail.pointed) return;
    this.detail.point(item);
    this.chart?.follow();
  }

  fit(): void {
    const viewport = this.fitted();
    this.cy.minZoom(viewport.zoom / 2);
    this.show(viewport);
    this.seen = this.viewNow();
  }

  show({ zoom, pan }: Viewport): void {
    const now = this.cy.pan();
    if (zoom !== this.cy.zoom() || pan.x !== now.x || pan.y !== now.y) this.cy.viewport({ zoom, pan });
  }

  zoomBy(factor: number): void {
    const renderedPosition = { x: this.cy.width() / 2, y: this.cy.height() / 2 };
    this.cy.zoom({ level: this.cy.zoom() * factor, renderedPosition });
  }

  /** Centres on a point, near enough to read the names around it. A drawing that is legible whole stays whole. */
  goTo({ x, y }: Point): void {
    const found = Math.max(FOUND_ZOOM, this.plain ? 0 : 1.6 * (this.chart?.detailZoom ?? 0));
    if (this.fitted().zoom >= found) return this.reveal({ x, y });
    const zoom = Math.max(this.cy.zoom(), found);
    this.show({ zoom, pan: { x: this.cy.width() / 2 - zoom * x, y: this.cy.height() / 2 - zoom * y } });
    this.settle();
  }

  /** Pans to a point if it is out of view. */
  reveal(point: Point): void {
    const { x, y } = this.onScreen(point);
    const [width, height] = [this.cy.width(), this.cy.height()];
    if (x < 0 || y < 0 || x > width || y > height) this.cy.panBy({ x: width / 2 - x, y: height / 2 - y });
  }

  onScreen({ x, y }: Point): Point {
    const [zoom, pan] = [this.cy.zoom(), this.cy.pan()];
    return { x: x * zoom + pan.x, y: y * zoom + pan.y };
  }

  /** Where an item's symbol is drawn, which for a landmark in a crowd is aside from its place. */
  drawnAt(item: DiagramItem, place: Point): Point {
    return this.chart?.placeOf(item) ?? this.onScreen(place);
  }

  private dress(): void {
    this.cy.style(stylesheet(this.host, this.weight, this.detail.shown));
  }

  private viewNow(): View {
    const viewport = this.viewport();
    const whole = JSON.stringify(viewport) === JSON.stringify(this.fitted());
    return { ...viewport, width: this.host.clientWidth, height: this.host.clientHeight, whole };
  }

  /** In a frame of another size, a view that was whole is fitted again, and any other keeps its zoom and centre. */
  private resume(view: View): void {
    const { clientWidth: width, clientHeight: height } = this.host;
    if (view.whole && (view.width !== width || view.height !== height)) return this.fit();
    this.cy.minZoom(Math.min(this.fitted().zoom / 2, view.zoom));
    this.show(reframed(view, width, height));
    this.seen = { ...this.viewNow(), whole: view.whole };
  }

  private fitted(): Viewport {
    const { left, top, right, bottom } = this.bounds;
    const { clientWidth: width, clientHeight: height } = this.host;
    const room = (side: number): number => Math.max(side - 2 * PADDING_PX, 1);
    const zoom = Math.min(room(width) / (right - left), room(height) / (bottom - top), LARGEST_FIT);
    return { zoom, pan: { x: (width - zoom * (left + right)) / 2, y: (height - zoom * (top + bottom)) / 2 } };
  }

  /** In a few steps only, since each step restyles every element. */
  private weightAt(zoom: number): number {
    const seen = this.source.buses.length < LARGE_BUSES ? zoom : Math.max(zoom, PLAIN_ZOOM);
    return WEIGHTS.find(({ below }) => seen < below)?.weight ?? 1;
  }

  private isPlain(): boolean {
    const { length } = this.source.buses;
    const least = length <= FEW_BUSES ? FEW_BUSES_ZOOM : PLAIN_ZOOM;
    return this.bare || (this.schematic && length < LARGE_BUSES && this.fitted().zoom >= least);
  }

  private settle(): void {
    const { host, layout, detail, atlas } = this;
    if (this.cy.destroyed() || host.clientWidth === 0 || detail.looks.buses.length === 0) return;
    this.plain = this.isPlain();
    if (!this.chart) {
      const moves = !this.bare && detail.looks.branches.some(({ marks }) => /moved|fault/.test(marks));
      if (this.plain && !moves) return;
      if (!LoadedChart) return void this.loadChart();
      const [source, view] = [(): DrawnCase => this.source, (): View => this.seen];
      this.chart = new LoadedChart({ host, layout, detail, atlas, source, view, isPlain: () => this.plain });
    }
    this.chart.settle();
  }

  private async loadChart(): Promise<void> {
    LoadedChart = (await import('./chart')).Chart;
    this.settle();
  }

  private listen({ onPress, onDrop, onPoint, onViewport }: DrawingEvents): void {
    const { cy, host } = this;
    const itemOf = ({ target, position, renderedPosition }: EventObject): DiagramItem | null => {
      const landmark = this.chart?.itemAt(renderedPosition);
      if (landmark) return landmark;
      if (target === cy)
        return this.plain ? null : this.atlas.nearest(position, POINTER_REACH_PX / cy.zoom());
      const element: SingularElementArgument = target;
      return { kind: element.data('kind'), id: element.data('name'), device: element.data('device') };
    };
    let hovered: DiagramItem | null = null;
    const hover = (item: DiagramItem | null): void => {
      hovered = item;
      host.style.cursor = item ? 'pointer' : '';
      onPoint(item);
    };
    // A finger covers several symbols of a small drawing, and means the nearest.
    const touched = (event: EventObject): DiagramItem | null => {
      const hit = itemOf(event);
      if (hit?.device || this.chart?.itemAt(event.renderedPosition)) return hit;
      return this.atlas.nearest(event.position, FINGER_REACH_PX / cy.zoom()) ?? hit;
    };
    cy.on('tap cxttap taphold', (event) => {
      const { shiftKey, ctrlKey, metaKey, type } = event.originalEvent;
      const touch = type.startsWith('touch');
      if (touch ? this.touches.spent : event.type === 'taphold') return;
      this.touches.spent = event.type === 'taphold';
      const modified = event.type !== 'tap' || shiftKey || ctrlKey || metaKey;
      onPress(touch ? touched(event) : itemOf(event), modified, event.position, touch);
    });
    cy.on('dragfree', (event) => {
      const bus: NodeSingular = event.target;
      const [id, at] = [String(bus.data('name')), { ...bus.position() }];
      // A move that is accepted draws everything anew; one that is refused must leave no trace.
      bus.position({ ...this.layout.buses[this.source.buses.findIndex((other) => other.id === id)].at });
      onDrop(id, at);
    });
    cy.on('mouseout', () => hover(null));
    // The background comes under the mouse as the finder's list closes, and what was found must stay pointed at.
    cy.on('mouseover', 'node, edge', (event) => hover(itemOf(event)));
    cy.on('mousemove', (event) => {
      if (this.plain || event.originalEvent.buttons !== 0) return;
      const item = itemOf(event);
      if (item?.kind !== hovered?.kind || item?.id !== hovered?.id) hover(item);
    });
    cy.on('dragpan pinchzoom', () => this.show(inSight(this.seen, this.bounds)));
    cy.on('viewport', () => {
      this.seen = this.viewNow();
      const weight = this.weightAt(cy.zoom());
      if (weight !== this.weight) {
        this.weight = weight;
        this.dress();
      }
      hovered = null;
      this.chart?.moved();
      clearTimeout(this.settling);
      this.settling = setTimeout(() => this.settle(), SETTLE_MS);
      onViewport(this.viewport());
    });
    host.onpointerleave = (): void => {
      hovered = null;
    };
    // Cytoscape remembers where its container is, and misses a move that comes without a resize or a scroll.
    host.onpointerenter = (): void => {
      const { left, top } = host.getBoundingClientRect();
      if (host.dataset.corner !== `${left} ${top}`) cy.resize();
      host.dataset.corner = `${left} ${top}`;
    };
  }
}
