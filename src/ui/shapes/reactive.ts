import type { ProfileShape } from '../../core/model/profiles';

/** Whether a shape is named as one for Q, as SimBench's `H0-A_qload` is. */
export function isForQ(name: string): boolean {
  return name.endsWith('_qload');
}

/** The shape to show first. SimBench lists Q before P, and a load should not follow that by a slip. */
export function leadingShape(shapes: readonly ProfileShape[]): ProfileShape {
  return shapes.find(({ name }) => !isForQ(name)) ?? shapes[0];
}
