/** A binary heap that gives the item with the least bound first. */
export class BoundQueue<Item extends { readonly boundKw: number }> {
  private readonly items: Item[] = [];

  get leastKw(): number {
    return this.items[0]?.boundKw ?? Infinity;
  }

  push(item: Item): void {
    const { items } = this;
    let at = items.length;
    for (; at > 0 && items[(at - 1) >> 1].boundKw > item.boundKw; at = (at - 1) >> 1)
      items[at] = items[(at - 1) >> 1];
    items[at] = item;
  }

  pop(): Item | undefined {
    const { items } = this;
    const [least] = items;
    const last = items.pop();
    if (!last || items.length === 0) return least;
    let at = 0;
    for (let child = 1; child < items.length; child = 2 * at + 1) {
      if (child + 1 < items.length && items[child + 1].boundKw < items[child].boundKw) child++;
      if (items[child].boundKw >= last.boundKw) break;
      items[at] = items[child];
      at = child;
    }
    items[at] = last;
    return least;
  }
}
