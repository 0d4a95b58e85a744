import type { Core } from 'cytoscape';
import type { Layout } from '../../core/layout/geometry';
import type { Case } from '../../core/model/case';
import type { DeviceMark } from '../devices/marks';
import { devicesOf, elementId, elementsOf, notesOf } from './elements';
import type { DiagramItem } from '../kit/items';
import type { ItemLook, Looks } from './paint';
import { NO_PART, without } from './view';
import type { ViewedPart } from './view';

/** A chart writes the names itself, and from afar draws the symbols too. */
export type DetailShown = 'all' | 'symbols' | 'nothing';

/** Keeps Cytoscape's elements in step with one part of the network: all of a small one, what is in view of a large one. */
export class Detail {
  part: ViewedPart = NO_PART;
  looks: Looks = { buses: [], branches: [] };
  devices: readonly DeviceMark[] = [];
  pointed: DiagramItem | null = null;
  drags = false;
  shown: DetailShown = 'all';
  private readonly cy: Core;
  private readonly source: Case;
  private readonly layout: Layout;
  private notes?: ReadonlyMap<string, string>;
  private readonly restyle: () => void;

  constructor(cy: Core, source: Case, layout: Layout, restyle: () => void) {
    this.restyle = restyle;
    this.cy = cy;
    this.source = source;
    this.layout = layout;
  }

  /** The part must include both ends of each of its branches. */
  hold(part: ViewedPart): void {
    const { cy, source } = this;
    const [gone, come] = [without(this.part, part), without(part, this.part)];
    if ([gone, come].every(({ buses, branches }) => buses.length + branches.length === 0)) return;
    this.part = part;
    const leaving = new Set([
      ...gone.buses.map((i) => elementId('bus', source.buses[i].id)),
      ...gone.branches
        .map((e) => source.branches[e].id)
        .flatMap((id) => [elementId('branch', id), elementId('switch', id)]),
    ]);
    cy.batch(() => {
      cy.remove(cy.filter((element) => leaving.has(element.id())));
      cy.add(elementsOf(source, this.layout, come)).panify();
      if (this.looks.buses.length > 0) this.dressAll(come, { buses: [], branches: [] });
      this.equip(this.devices);
      this.annotate(this.notes);
      this.point(this.pointed);
      if (this.drags) cy.nodes('.bus').unpanify();
    });
  }

  show(shown: DetailShown): void {
    if (this.shown === shown) return;
    this.shown = shown;
    this.restyle();
  }

  /** Whether a drag on a bus moves the bus, or else the view. */
  allowDrags(allowed: boolean): void {
    if (this.drags === allowed) return;
    this.drags = allowed;
    this.cy.autoungrabify(!allowed);
    if (allowed) this.cy.nodes('.bus').unpanify();
    else this.cy.nodes().panify();
  }

  paint(looks: Looks): void {
    const before = this.looks;
    this.looks = looks;
    this.cy.batch(() => this.dressAll(this.part, before));
  }

  annotate(notes?: ReadonlyMap<string, string>): void {
    this.notes = notes;
    this.cy.remove('.note');
    if (notes) this.cy.add(notesOf(this.source, this.layout, this.part, notes));
  }

  equip(devices: readonly DeviceMark[]): void {
    this.devices = devices;
    const held = new Set(this.part.buses.map((i) => this.source.buses[i].id));
    this.cy.remove('.device');
    this.cy.add(devicesOf(devices.filter(({ bus }) => held.has(bus))));
  }

  point(item: DiagramItem | null): void {
    if (this.pointed)
      this.cy.getElementById(elementId(this.pointed.kind, this.pointed.id)).removeClass('pointed');
    if (item) this.cy.getElementById(elementId(item.kind, item.id)).addClass('pointed');
    this.pointed = item;
  }

  private dressAll({ buses, branches }: ViewedPart, earlier: Looks): void {
    const { source, looks } = this;
    for (const i of buses) this.dress('bus', source.buses[i].id, earlier.buses.at(i), looks.buses[i]);
    for (const e of branches) {
      const [{ id }, before, after] = [source.branches[e], earlier.branches.at(e), looks.branches[e]];
      this.dress('branch', id, before, after);
      this.dress('switch', id, before && { marks: before.marks }, { marks: after.marks });
    }
  }

  private dress(
    kind: 'bus' | 'branch' | 'switch',
    id: string,
    before: ItemLook | undefined,
    after: ItemLook,
  ): void {
    const sameShade = before?.colour === after.colour && before?.width === after.width;
    if (sameShade && before?.marks === after.marks) return;
    const element = this.cy.getElementById(elementId(kind, id));
    if (!sameShade) element.data({ colour: after.colour ?? null, width: after.width ?? null });
    element.classes(`${kind} ${after.marks} ${element.hasClass('pointed') ? 'pointed' : ''}`);
  }
}
