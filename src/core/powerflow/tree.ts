import { placedSites } from '../model/devices';
import type { Loading } from '../model/loading';
import type { Decision } from '../model/decision';
import type { OperatingLimits } from '../model/limits';
import type { Hanging, Network } from '../model/network';
import { MixedLoading } from '../model/step-loading';
import type { Forest } from '../topology/forest';
import { hangingIn } from './shunts';

/**
 * A radial circuit, whole or a part, by node: roots first, and every other node after its parent.
 * Node k is fed through the series impedance r + jx, whose ends see the squared voltages
 * alpha[k]·v[parent] and gamma[k]·v[k]. The branches' own shunts are folded into the nodes'.
 */
export class Tree {
  size = 0;
  roots = 0;
  readonly bus: Int32Array;
  readonly branch: Int32Array;
  readonly parent: Int32Array;
  readonly r: Float64Array;
  readonly x: Float64Array;
  readonly alpha: Float64Array;
  readonly gamma: Float64Array;
  /** The node draws g·v, of which gLoss·v is loss, and injects b·v. */
  readonly g: Float64Array;
  readonly gLoss: Float64Array;
  readonly b: Float64Array;
  /** The constant-power load. */
  readonly p: Float64Array;
  readonly q: Float64Array;
  readonly network: Network;
  /** Those of the last loading. */
  limits: OperatingLimits;

  constructor(network: Network, capacity: number = network.busCount) {
    const floats = (): Float64Array => new Float64Array(capacity);
    this.network = network;
    this.limits = network;
    this.bus = new Int32Array(capacity);
    this.branch = new Int32Array(capacity);
    this.parent = new Int32Array(capacity);
    this.r = floats();
    this.x = floats();
    this.alpha = floats();
    this.gamma = floats();
    this.g = floats();
    this.gLoss = floats();
    this.b = floats();
    this.p = floats();
    this.q = floats();
  }

  /** Becomes the fed part of a switch state without loops. */
  build(forest: Forest, decision: Decision): this {
    const { network } = this;
    const { order, position, parent, feeder, fedCount } = forest;
    this.size = this.roots = 0;
    for (let k = 0; k < fedCount; k++) {
      const i = order[k];
      if (feeder[i] < 0) this.addRoot(i);
      else this.addNode(i, position[parent[i]], feeder[i]);
      this.addBusShunt(k);
    }
    for (const { bus, kind, size } of placedSites(network, decision)) {
      if (kind === 'capacitor' && position[bus] >= 0) this.b[position[bus]] += size;
    }
    for (const e of network.charged) {
      const hanging = hangingIn(network, decision, e);
      if (hanging && position[hanging.bus] >= 0) this.addHanging(position[hanging.bus], hanging);
    }
    return this;
  }

  addRoot(bus: number): number {
    const k = this.size++;
    this.roots++;
    this.bus[k] = bus;
    this.parent[k] = this.branch[k] = -1;
    this.g[k] = this.gLoss[k] = this.b[k] = 0;
    return k;
  }

  addNode(bus: number, parent: number, e: number): number {
    const { network } = this;
    const k = this.size++;
    const seen = 1 / (network.tap[e] * network.tap[e]);
    const forward = network.to[e] === bus;
    this.bus[k] = bus;
    this.parent[k] = parent;
    this.branch[k] = e;
    this.r[k] = network.r[e];
    this.x[k] = network.x[e];
    this.alpha[k] = forward ? seen : 1;
    this.gamma[k] = forward ? 1 : seen;
    this.g[k] = this.gLoss[k] = this.b[k] = 0;
    if (network.charged.length > 0) {
      this.addLossyShunt(forward ? k : parent, network.gTo[e], network.bTo[e]);
      this.addLossyShunt(forward ? parent : k, network.gFrom[e], network.bFrom[e]);
    }
    return k;
  }

  addBusShunt(k: number): void {
    this.g[k] += this.network.gShunt[this.bus[k]];
    this.b[k] += this.network.bShunt[this.bus[k]];
  }

  addHanging(k: number, { g, b }: Hanging): void {
    this.addLossyShunt(k, g, b);
  }

  load(loading: Loading): this {
    const { bus, p, q } = this;
    this.limits = loading.limits ?? this.network;
    if (loading instanceof MixedLoading) {
      loading.mix.write(loading, bus, this.size, p, q);
      return this;
    }
    for (let k = 0; k < this.size; k++) {
      p[k] = loading.p[bus[k]];
      q[k] = loading.q[bus[k]];
    }
    return this;
  }

  private addLossyShunt(k: number, g: number, b: number): void {
    this.g[k] += g;
    this.gLoss[k] += g;
    this.b[k] += b;
  }
}
