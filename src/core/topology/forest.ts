import type { Closed, Network } from '../model/network';

/** A breadth-first walk from the sources over the closed branches. It is reused, so walking allocates little. */
export class Forest {
  /** The fed buses, sources first and every bus after its parent. */
  readonly order: Int32Array;
  /** Each bus's place in `order`, or -1 if it is not fed. */
  readonly position: Int32Array;
  /** By bus: the bus and the branch that feed it, -1 at a source, and the number of branches above it. */
  readonly parent: Int32Array;
  readonly feeder: Int32Array;
  readonly depth: Int32Array;
  fedCount = 0;
  /** The closed branches between fed buses that the walk did not need: each closes a loop. */
  links: number[] = [];
  private readonly network: Network;

  constructor(network: Network) {
    this.network = network;
    this.order = new Int32Array(network.busCount);
    this.position = new Int32Array(network.busCount);
    this.parent = new Int32Array(network.busCount);
    this.feeder = new Int32Array(network.busCount);
    this.depth = new Int32Array(network.busCount);
  }

  /** The links that close a true loop: branches in parallel that cannot be parted are one path. */
  get loops(): number[] {
    const { bundle, from, to } = this.network;
    const seen = new Set<number>();
    return this.links.filter((e) => {
      if (bundle[e] < 0) return true;
      const feeds = [from[e], to[e]].some((bus) => bundle[this.feeder[bus]] === bundle[e]);
      return !feeds && !seen.has(bundle[e]) && Boolean(seen.add(bundle[e]));
    });
  }

  /** Every bus is fed by one path, or is spare and dark. */
  get radial(): boolean {
    return (
      this.loops.length === 0 && (this.fedCount === this.network.busCount || this.unserved().length === 0)
    );
  }

  walk(closed: Closed): this {
    const { sources, from, to, incident, incidentStart } = this.network;
    const { order, position, parent, feeder, depth } = this;
    position.fill(-1);
    this.links = [];
    let count = 0;
    for (const source of sources) {
      parent[source] = feeder[source] = -1;
      position[source] = count;
      order[count++] = source;
    }
    for (let head = 0; head < count; head++) {
      const i = order[head];
      for (let slot = incidentStart[i]; slot < incidentStart[i + 1]; slot++) {
        const e = incident[slot];
        if (!closed[e] || e === feeder[i]) continue;
        const j = from[e] + to[e] - i;
        if (position[j] < 0) {
          parent[j] = i;
          feeder[j] = e;
          depth[j] = depth[i] + 1;
          position[j] = count;
          order[count++] = j;
        } else if (position[j] > head) {
          this.links.push(e);
        }
      }
    }
    this.fedCount = count;
    return this;
  }

  unfed(): number[] {
    const buses: number[] = [];
    for (let i = 0; i < this.position.length; i++) if (this.position[i] < 0) buses.push(i);
    return buses;
  }

  /** The dark buses that are not spare. */
  unserved(): number[] {
    return this.unfed().filter((bus) => !this.network.spare[bus]);
  }

  /** The loop that a branch between two fed buses closes, itself first. Sources count as one node. */
  loopOf(link: number): number[] {
    const { parent, feeder, depth } = this;
    const near: number[] = [link];
    const far: number[] = [];
    let i = this.network.from[link];
    let j = this.network.to[link];
    while (i !== j && depth[i] + depth[j] > 0) {
      if (depth[i] >= depth[j]) {
        near.push(feeder[i]);
        i = parent[i];
      } else {
        far.push(feeder[j]);
        j = parent[j];
      }
    }
    return near.concat(far.toReversed());
  }
}
