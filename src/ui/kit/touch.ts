/** Whether the user points with a finger, and so has no wheel or Shift key to be told about. */
export function isTouch(): boolean {
  return matchMedia('(pointer: coarse)').matches;
}
