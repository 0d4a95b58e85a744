/**
 * An order in which to eliminate the buses, whichever switches are closed. First go the quiet buses, which inject
 * nothing, at dead ends and along chains: the iteration never visits them. The rest go by least degree, so leaves first.
 */
export function eliminationOrder(neighbours: Set<number>[], quiet: Uint8Array): number[] {
  const order: number[] = [];
  const gone = new Uint8Array(neighbours.length);
  const eliminateWhile = (allowed: (bus: number) => boolean): void => {
    const byDegree: number[][] = [];
    let least = 0;
    const offer = (bus: number): void => {
      if (gone[bus] || !allowed(bus)) return;
      const degree = neighbours[bus].size;
      (byDegree[degree] ??= []).push(bus);
      least = Math.min(least, degree);
    };
    for (let bus = 0; bus < neighbours.length; bus++) offer(bus);
    while (least < byDegree.length) {
      const bus = byDegree[least]?.pop();
      if (bus === undefined) least++;
      else if (!gone[bus] && neighbours[bus].size === least) {
        gone[bus] = 1;
        order.push(bus);
        bridge(neighbours, bus);
        neighbours[bus].forEach(offer);
      }
    }
  };
  eliminateWhile((bus) => quiet[bus] === 1 && neighbours[bus].size <= 2);
  eliminateWhile(() => true);
  return order;
}

/** Takes a bus out of the graph, and joins its neighbours to each other. */
function bridge(neighbours: Set<number>[], bus: number): void {
  for (const one of neighbours[bus]) {
    neighbours[one].delete(bus);
    for (const other of neighbours[bus]) if (other !== one) neighbours[one].add(other);
  }
}
