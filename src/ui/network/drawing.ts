import cytoscape from 'cytoscape';
import type { Core, EventObject, NodeSingular, SingularElementArgument } from 'cytoscape';
import type { Box, Layout, Point } from '../../core/layout/geometry';
import type { Case } from '../../core/model/case';
import { boundsWith } from './devices';
import type { DeviceMark } from './devices';
import { devicesOf, elementId, elementsOf, notesOf } from './elements';
import type { Item } from './items';
import type { Look, Looks } from './paint';
import { stylesheet } from './stylesheet';

const LARGEST_FIT = 1.6;
const PADDING_PX = 10;
/** From this size a pan moves a picture of the network, not the network. */
const LARGE_BUSES = 400;
const WEIGHTS = [
  { below: 0.08, weight: 6 },
  { below: 0.2, weight: 2.5 },
  { below: 0.7, weight: 1.2 },
];

export interface Viewport {
  readonly zoom: number;
  readonly pan: Point;
}

export interface DrawingEvents {
  /** `item` is null for the background. `modified` is a right click, or Shift, Ctrl or Cmd held. */
  readonly onPress: (item: Item | null, modified: boolean, at: Point) => void;
  readonly onDrop: (bus: string, at: Point) => void;
  readonly onPoint: (item: Item | null) => void;
  readonly onViewport: (viewport: Viewport) => void;
}

/** One Cytoscape instance for one layout. Only looks change after it is built. */
export class Drawing {
  private readonly cy: Core;
  private readonly host: HTMLElement;
  private readonly source: Case;
  private readonly layout: Layout;
  private readonly resizes: ResizeObserver;
  private painted: Looks = { buses: [], branches: [] };
  private pointed: Item | null = null;
  private weight = 1;
  private bounds: Box;
  private equipped = '[]';

  constructor(host: HTMLElement, source: Case, layout: Layout, events: DrawingEvents, kept?: Viewport) {
    this.host = host;
    this.source = source;
    this.layout = layout;
    this.bounds = layout.bounds;
    this.weight = this.weightAt(this.fitted().zoom);
    this.cy = cytoscape({
      container: host,
      elements: elementsOf(source, layout),
      layout: { name: 'preset', fit: false },
      style: stylesheet(host, this.weight),
      maxZoom: 3,
      autoungrabify: true,
      autounselectify: true,
      boxSelectionEnabled: false,
      textureOnViewport: source.buses.length >= LARGE_BUSES,
    });
    this.cy.elements().panify();
    this.listen(events);
    this.fit();
    if (kept) {
      this.cy.minZoom(Math.min(this.cy.minZoom(), kept.zoom));
      this.show(kept);
    }
    const sizeNow = (): string => `${host.clientWidth} ${host.clientHeight}`;
    let size = sizeNow();
    this.resizes = new ResizeObserver(() => {
      if (size === sizeNow()) return;
      size = sizeNow();
      this.cy.resize();
      this.fit();
    });
    this.resizes.observe(host);
  }

  destroy(): void {
    this.resizes.disconnect();
    this.cy.destroy();
  }

  viewport(): Viewport {
    return { zoom: this.cy.zoom(), pan: { ...this.cy.pan() } };
  }

  /** Whether a drag on a bus moves the bus, or else the view. */
  allowDrags(allowed: boolean): void {
    if (this.cy.autoungrabify() !== allowed) return;
    this.cy.autoungrabify(!allowed);
    if (allowed) this.cy.nodes('.bus').unpanify();
    else this.cy.nodes().panify();
  }

  restyle(): void {
    this.cy.style(stylesheet(this.host, this.weight));
  }

  paint(looks: Looks): void {
    this.cy.batch(() => {
      this.source.buses.forEach(({ id }, i) => this.dress('bus', id, this.painted.buses[i], looks.buses[i]));
      this.source.branches.forEach(({ id }, e) => {
        const [before, after] = [this.painted.branches.at(e), looks.branches[e]];
        this.dress('branch', id, before, after);
        this.dress('switch', id, before && { marks: before.marks }, { marks: after.marks });
      });
    });
    this.painted = looks;
  }

  annotate(notes?: ReadonlyMap<string, string>): void {
    this.cy.remove('.note');
    if (notes) this.cy.add(notesOf(this.source, this.layout, notes));
  }

  equip(marks: readonly DeviceMark[]): void {
    const key = JSON.stringify(marks);
    if (key === this.equipped) return;
    this.equipped = key;
    this.cy.remove('.device');
    this.cy.add(devicesOf(marks));
    const wasFitted = JSON.stringify(this.viewport()) === JSON.stringify(this.fitted());
    // The box only grows, so that the view holds still while a run moves devices about.
    this.bounds = boundsWith(this.bounds, marks);
    if (wasFitted) this.fit();
  }

  point(item: Item | null): void {
    if (this.pointed)
      this.cy.getElementById(elementId(this.pointed.kind, this.pointed.id)).removeClass('pointed');
    if (item) this.cy.getElementById(elementId(item.kind, item.id)).addClass('pointed');
    this.pointed = item;
  }

  fit(): void {
    const viewport = this.fitted();
    this.cy.minZoom(viewport.zoom / 2);
    this.show(viewport);
  }

  show({ zoom, pan }: Viewport): void {
    const now = this.cy.pan();
    if (zoom !== this.cy.zoom() || pan.x !== now.x || pan.y !== now.y) this.cy.viewport({ zoom, pan });
  }

  zoomBy(factor: number): void {
    const renderedPosition = { x: this.cy.width() / 2, y: this.cy.height() / 2 };
    this.cy.zoom({ level: this.cy.zoom() * factor, renderedPosition });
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

  private fitted(): Viewport {
    const { left, top, right, bottom } = this.bounds;
    const { clientWidth: width, clientHeight: height } = this.host;
    const room = (side: number): number => Math.max(side - 2 * PADDING_PX, 1);
    const zoom = Math.min(room(width) / (right - left), room(height) / (bottom - top), LARGEST_FIT);
    return { zoom, pan: { x: (width - zoom * (left + right)) / 2, y: (height - zoom * (top + bottom)) / 2 } };
  }

  /** In a few steps only, and none on the largest networks, since each step restyles every element. */
  private weightAt(zoom: number): number {
    if (this.source.buses.length > 5 * LARGE_BUSES) return 2;
    return WEIGHTS.find(({ below }) => zoom < below)?.weight ?? 1;
  }

  private dress(kind: 'bus' | 'branch' | 'switch', id: string, before: Look | undefined, after: Look): void {
    const sameShade = before?.colour === after.colour && before?.width === after.width;
    if (sameShade && before?.marks === after.marks) return;
    const element = this.cy.getElementById(elementId(kind, id));
    if (!sameShade) element.data({ colour: after.colour ?? null, width: after.width ?? null });
    element.classes(`${kind} ${after.marks} ${element.hasClass('pointed') ? 'pointed' : ''}`);
  }

  private listen({ onPress, onDrop, onPoint, onViewport }: DrawingEvents): void {
    const { cy, host } = this;
    const itemOf = ({ target }: EventObject): Item | null => {
      const element: SingularElementArgument = target;
      return target === cy
        ? null
        : { kind: element.data('kind'), id: element.data('name'), device: element.data('device') };
    };
    cy.on('tap cxttap', (event) => {
      const { shiftKey, ctrlKey, metaKey } = event.originalEvent;
      onPress(itemOf(event), event.type === 'cxttap' || shiftKey || ctrlKey || metaKey, event.position);
    });
    cy.on('dragfree', (event) => {
      const bus: NodeSingular = event.target;
      const [id, at] = [String(bus.data('name')), { ...bus.position() }];
      // A move that is accepted draws everything anew; one that is refused must leave no trace.
      bus.position({ ...this.layout.buses[this.source.buses.findIndex((other) => other.id === id)].at });
      onDrop(id, at);
    });
    cy.on('mouseover mouseout', (event) => {
      const item = event.type === 'mouseover' ? itemOf(event) : null;
      host.style.cursor = item ? 'pointer' : '';
      onPoint(item);
    });
    cy.on('viewport', () => {
      const weight = this.weightAt(cy.zoom());
      if (weight !== this.weight) {
        this.weight = weight;
        this.restyle();
      }
      onViewport(this.viewport());
    });
    // Cytoscape remembers where its container is, and misses a move that comes without a resize or a scroll.
    host.onpointerenter = (): void => {
      const { left, top } = host.getBoundingClientRect();
      if (host.dataset.corner !== `${left} ${top}`) cy.resize();
      host.dataset.corner = `${left} ${top}`;
    };
  }
}
