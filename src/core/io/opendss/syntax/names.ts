const MOST_SPELLINGS = 5000;

/** Names in OpenDSS's order, which decides both what a value without a name sets and what a name cut short means. */
export class NameList {
  readonly list: readonly string[];
  private readonly places = new Map<string, number>();

  constructor(names: string) {
    this.list = names.trim().split(/\s+/);
    for (const [place, name] of this.list.entries()) this.places.set(name, place);
    for (const [place, name] of this.list.entries()) {
      for (let length = 1; length < name.length; length++) {
        const short = name.slice(0, length);
        if (!this.places.has(short)) this.places.set(short, place);
      }
    }
  }

  placeOf(written: string): number | undefined {
    const known = this.places.get(written);
    if (known !== undefined) return known;
    const place = this.places.get(written.toLowerCase());
    // A file spells a name in the same way thousands of times.
    if (place !== undefined && this.places.size < MOST_SPELLINGS) this.places.set(written, place);
    return place;
  }

  find(written: string): string | undefined {
    const place = this.placeOf(written);
    return place === undefined ? undefined : this.list[place];
  }
}
