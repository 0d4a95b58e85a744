/** Gives each element between two buses its branch. */
import type {
  CircuitCapacitor,
  CircuitLine,
  CircuitReactor,
  CircuitTransformer,
} from '../../../model/circuit';
import type { DssLine } from '../classes/line';
import type { Writable } from '../classes/load';
import { positiveSequence } from '../classes/matrix';
import type { DssElement, DssScope } from '../classes/object';
import type { DssCapacitor, DssReactor } from '../classes/reactive';
import type { DssSwitchControl } from '../classes/switchgear';
import type { DssTransformer } from '../classes/transformer';
import { lineImpedance, transformerLinks } from './branches';
import type { Link } from './branches';
import { LineBuilder } from './lines';

/** Switches between the same two buses that move together, and the nodes that they take up. */
interface Gang {
  readonly link: Link;
  readonly nodes: Set<string>;
}

export class SeriesBuilder {
  readonly links: Link[] = [];
  /** The switches that move with another. */
  readonly ganged: string[] = [];
  readonly lines: LineBuilder;
  private readonly linkOf = new Map<DssElement, Link>();
  private readonly gangs = new Map<string, Gang[]>();
  private readonly omega: number;

  constructor(scope: DssScope) {
    this.lines = new LineBuilder(scope);
    this.omega = 2 * Math.PI * scope.frequencyHz;
  }

  /** The branch that an element's terminal is on, and at which end. */
  endOf(element: DssElement, terminal: number): { branch: string; end: 'from' | 'to' } | undefined {
    const link = this.linkOf.get(element);
    return link && { branch: link.id, end: element.busAt(terminal).bus === link.from ? 'from' : 'to' };
  }

  /** Absent for an open line that leads back to its own bus. */
  line(line: DssLine, controls: readonly DssSwitchControl[] = []): CircuitLine | undefined {
    const built = this.lines.build(line);
    const closed = line.enabled && !built.openAt;
    if (built.from.bus === built.to.bus) return closed ? built : undefined;
    if (controls.length > 0)
      built.switchControls = controls.map(({ id, switchedTerminal }) => ({
        id,
        end: switchedTerminal ? 'to' : 'from',
      }));
    const switchable = (line.isSwitch || controls.length > 0) && !controls.some(({ locked }) => locked);
    const { rOhm, xOhm } = lineImpedance(built, this.lines.codes[built.code]);
    const { id, from, to } = built;
    const own = {
      id,
      from: from.bus,
      to: to.bus,
      rOhm,
      xOhm,
      closed,
      switchable,
      isTransformer: false,
      maxA: line.amps,
    };
    const link = switchable ? this.gang(own, built) : own;
    if (link === own) this.links.push(own);
    else this.ganged.push(id);
    this.linkOf.set(line, link);
    built.branch = link.id;
    return built;
  }

  transformer(transformer: DssTransformer): CircuitTransformer {
    const built: Writable<CircuitTransformer> = transformer.build();
    const { windings, noLoadPercent, magnetisingPercent } = built;
    const closed = !transformer.isOpen();
    const links = transformerLinks(built, closed, transformer.design.ratedKva);
    // Open at one side only, it would still draw its iron's loss, ground the network, or join its other windings.
    const acts =
      noLoadPercent ||
      magnetisingPercent ||
      links.length > 1 ||
      windings.some(({ connection }) => connection === 'delta');
    if (!closed && (links.length === 0 || (acts && !windings.every((_, at) => transformer.isOpenAt(at)))))
      transformer.refuse({ code: 'dss-unsupported', what: 'opened', name: transformer.id });
    this.links.push(...links);
    if (links.length > 0) this.linkOf.set(transformer, links[0]);
    if (links.length > 0) built.branch = links[0].id;
    return built;
  }

  /** Absent for a shunt that is open. */
  reactor(reactor: DssReactor): CircuitReactor | undefined {
    const [built, closed] = [reactor.build(), !reactor.isOpen()];
    if (built.from.bus === built.to.bus) return closed ? built : undefined;
    return this.fixed(reactor, built, positiveSequence(built.rOhm), positiveSequence(built.xOhm), closed);
  }

  capacitor(capacitor: DssCapacitor): CircuitCapacitor {
    const built = capacitor.build();
    if (built.from.bus === built.to.bus) return built;
    const microfarads = built.steps.reduce((sum, step) => sum + (step.on ? step.microfarads : 0), 0);
    return this.fixed(capacitor, built, 0, microfarads && -1e6 / (this.omega * microfarads), microfarads > 0);
  }

  private fixed<Built extends CircuitReactor | CircuitCapacitor>(
    element: DssReactor | DssCapacitor,
    built: Built,
    rOhm: number,
    xOhm: number,
    closed: boolean,
  ): Built {
    const { id, from, to } = built;
    const link = {
      id,
      from: from.bus,
      to: to.bus,
      rOhm,
      xOhm,
      closed,
      switchable: false,
      isTransformer: false,
      maxA: element.amps,
    };
    this.links.push(link);
    this.linkOf.set(element, link);
    return { ...built, branch: id };
  }

  /** The link of switches beside it on other phases and in the same state, or else its own. */
  private gang(link: Link, { from, to }: CircuitLine): Link {
    const key = [link.closed, ...[from.bus, to.bus].sort()].join('.');
    const nodes = [from, to].flatMap(({ bus, nodes }) =>
      nodes.filter(Boolean).map((node) => `${bus}.${node}`),
    );
    const gangs = this.gangs.get(key) ?? [];
    const beside = gangs.slice(-8).find((gang) => !nodes.some((node) => gang.nodes.has(node)));
    if (beside) for (const node of nodes) beside.nodes.add(node);
    else gangs.push({ link, nodes: new Set(nodes) });
    this.gangs.set(key, gangs);
    return beside?.link ?? link;
  }
}
