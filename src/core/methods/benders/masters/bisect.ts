import type { Loading } from '../../../model/loading';
import type { Tree } from '../../../powerflow/tree';

/**
 * Parts two or more loadings in two, by 2-means on their lossless flows times √r. In that space, the squared
 * distance from a group's mean is the loss that the mean hides.
 */
export function bisect(tree: Tree, members: readonly Loading[]): [Loading[], Loading[]] {
  const places = members.map((member) => placeOf(tree, member));
  const farthest = (from: Float64Array): Float64Array =>
    places.reduce((a, b) => (distance(b, from) > distance(a, from) ? b : a));
  const first = farthest(centre(places));
  let centres = [first, farthest(first)];
  let near = places.map((place) => place === first);
  for (let round = 0; round < 8; round++) {
    const next = places.map((place) => distance(place, centres[0]) < distance(place, centres[1]));
    if (!next.includes(true) || !next.includes(false)) break;
    near = next;
    centres = [true, false].map((side) => centre(places.filter((_, k) => next[k] === side)));
  }
  return [members.filter((_, k) => near[k]), members.filter((_, k) => !near[k])];
}

function placeOf({ size, roots, bus, parent, r }: Tree, loading: Loading): Float64Array {
  const place = new Float64Array(2 * size);
  for (const [half, loads] of [loading.p, loading.q].entries()) {
    const flows = place.subarray(half * size, (half + 1) * size);
    for (let k = size - 1; k >= roots; k--) {
      flows[k] += loads[bus[k]];
      flows[parent[k]] += flows[k];
      flows[k] *= Math.sqrt(r[k]);
    }
    flows.fill(0, 0, roots);
  }
  return place;
}

function centre(places: readonly Float64Array[]): Float64Array {
  return places[0].map((_, k) => places.reduce((sum, place) => sum + place[k], 0) / places.length);
}

function distance(a: Float64Array, b: Float64Array): number {
  return a.reduce((sum, value, k) => sum + (value - b[k]) ** 2, 0);
}
