import type { DrawnCase } from '../../core/layout/drawn';
import { distance } from '../../core/layout/geometry';
import type { Layout, Point } from '../../core/layout/geometry';
import type { DiagramItem } from '../kit/items';
import type { Detail } from './detail';
import { landmarksOf } from './landmarks';
import type { NetworkLandmark } from './landmarks';
import { drawMoves, drawOverlay, landmarkAt, markerOf } from './overlay';
import type { NetworkMarkers } from './overlay';
import type { Looks } from './paint';
import { Pen } from './pen';
import type { ChartScene } from './scene';
import { drawSketch } from './sketch';
import { LARGE_BUSES, NO_PART, without } from './view';
import type { Atlas, View } from './view';

/** Detail needs this zoom for its symbols to be read, and this much of a typical branch for them to stand apart. */
const DETAIL_ZOOM = 0.5;
const DETAIL_SPACING_PX = 30;
/** With more buses than this in view, detail is too slow. */
const MOST_DETAILED = 400;

/** What a chart needs of its drawing. */
export interface Charted {
  readonly host: HTMLElement;
  readonly layout: Layout;
  readonly detail: Detail;
  readonly atlas: Atlas;
  readonly source: () => DrawnCase;
  readonly view: () => View;
  /** Cytoscape alone makes a legible drawing. */
  readonly isPlain: () => boolean;
}

function typicalLength({ branches }: Layout): number {
  const lengths = Float64Array.from(branches, ({ points }) => distance(points[0], points[points.length - 1]));
  return lengths.toSorted()[lengths.length >> 1] || 80;
}

/**
 * Makes a network legible at any scale: a sketch under Cytoscape's canvas for what is too small for detail, and an
 * overlay for landmarks and names. A small diagram needs neither, so this is loaded on demand.
 */
export class Chart {
  /** From this zoom there is detail. */
  readonly detailZoom: number;
  private readonly of: Charted;
  private readonly sketch: Pen;
  private readonly overlay: Pen;
  private readonly length: number;
  private near = false;
  private frame?: number;
  private stale = true;
  private found?: { looks: Looks; landmarks: readonly NetworkLandmark[] };
  private drawn?: { scene: ChartScene; plan: NetworkMarkers; complete: boolean };

  constructor(of: Charted) {
    this.of = of;
    this.length = typicalLength(of.layout);
    this.detailZoom = Math.max(DETAIL_ZOOM, Math.min(DETAIL_SPACING_PX / this.length, 1.5));
    this.sketch = new Pen(of.host, 'diagram-sketch');
    this.overlay = new Pen(of.host, 'diagram-overlay');
    of.host.before(this.sketch.canvas);
    of.host.parentElement?.append(this.overlay.canvas);
  }

  destroy(): void {
    cancelAnimationFrame(this.frame ?? 0);
    this.sketch.canvas.remove();
    this.overlay.canvas.remove();
  }

  restyle(): void {
    this.sketch.forgetTones();
    this.overlay.forgetTones();
    this.redraw();
  }

  /** The view has come to rest: of a large network, what is in view is built. */
  settle(): void {
    const { detail, atlas, source, view, isPlain } = this.of;
    const close = view().zoom >= this.detailZoom;
    if (source().buses.length < LARGE_BUSES) this.near = close || detail.drags || isPlain();
    else {
      const part = close ? atlas.standingIn(view()) : NO_PART;
      this.near = close && part.buses.length <= MOST_DETAILED;
      detail.hold(this.near ? atlas.withEnds(part) : NO_PART);
    }
    detail.show(isPlain() ? 'all' : this.near ? 'symbols' : 'nothing');
    this.redraw();
  }

  /** The view has moved. Detail goes as soon as it is too small, and comes only at rest. */
  moved(): void {
    const { source, view } = this.of;
    if (source().buses.length < LARGE_BUSES ? !this.shift() : this.near && view().zoom < this.detailZoom)
      this.settle();
    else this.follow();
  }

  /** What is drawn has changed. */
  redraw(): void {
    this.stale = true;
    this.follow();
  }

  /** The view, or what is pointed at, has changed. */
  follow(): void {
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      this.draw();
    });
  }

  /** The landmark drawn at a point of the frame. */
  itemAt({ x, y }: Point): DiagramItem | undefined {
    const by = this.shift();
    return this.drawn && by && landmarkAt(this.drawn.plan, { x: x - by.x, y: y - by.y })?.item;
  }

  /** Where in the frame a landmark is drawn. */
  placeOf(item: DiagramItem): Point | undefined {
    const [by, marker] = [this.shift(), this.drawn && markerOf(this.drawn.plan, item)];
    return by && marker && { x: marker.at.x + by.x, y: marker.at.y + by.y };
  }

  /** How far the view has been panned since it was drawn. Nothing if it has been zoomed. */
  private shift(): Point | undefined {
    const [now, was] = [this.of.view(), this.drawn?.scene.view];
    if (was?.zoom !== now.zoom || was.width !== now.width || was.height !== now.height) return undefined;
    return { x: now.pan.x - was.pan.x, y: now.pan.y - was.pan.y };
  }

  private draw(): void {
    const { drawn, sketch, overlay } = this;
    const { detail, source, layout, isPlain } = this.of;
    if (detail.looks.buses.length === 0) return;
    const by = this.stale ? undefined : this.shift();
    const still = by?.x === 0 && by.y === 0;
    // A sketch that holds the whole network is only slid along while the view is panned.
    const kept = by && (still || drawn?.complete) ? drawn : undefined;
    if (kept && by && !still) return this.slide(by);
    const scene = kept ? { ...kept.scene, pointed: detail.pointed } : this.scene();
    const { view } = scene;
    if (kept) sketch.shift({ x: 0, y: 0 });
    else sketch.begin(view, view.width, view.height);
    if (!kept && !isPlain()) drawSketch(sketch, scene);
    if (this.found?.looks !== scene.looks)
      this.found = { looks: scene.looks, landmarks: landmarksOf(source(), layout, scene.looks) };
    overlay.begin(view, view.width, view.height);
    const plan = (isPlain() ? drawMoves : drawOverlay)(overlay, scene, this.found.landmarks);
    this.drawn = { scene, plan, complete: this.isComplete(view) };
    this.stale = false;
  }

  private slide(by: Point): void {
    this.sketch.shift(by);
    this.overlay.shift(by);
  }

  /** A map is left out, since its scale bar must stay in its corner. */
  private isComplete({ zoom, pan, width, height }: View): boolean {
    const { bounds, metresPerUnit } = this.of.layout;
    const across = bounds.left * zoom + pan.x >= 0 && bounds.right * zoom + pan.x <= width;
    const down = bounds.top * zoom + pan.y >= 0 && bounds.bottom * zoom + pan.y <= height;
    return across && down && !metresPerUnit;
  }

  private scene(): ChartScene {
    const { detail, atlas, layout } = this.of;
    const [source, view, { near }] = [this.of.source(), this.of.view(), this];
    const inView = atlas.inView(view);
    const sketched = near ? without(inView, detail.part) : inView;
    const { looks, devices, pointed } = detail;
    return {
      source,
      layout,
      looks,
      devices,
      pointed,
      view,
      inView,
      sketched,
      near,
      spacing: this.length * view.zoom,
    };
  }
}
