const LEAST_REST_MS = 100;
/** The rest after a repaint, as a multiple of what the repaint took. */
const REST_RATIO = 3;

/**
 * Wraps something that repaints the page, so that calls in quick succession merge into one.
 * The slower the machine paints, the longer the rest between calls, which leaves it time for the user.
 */
export function paced(repaint: () => void): () => void {
  let resting = false;
  let wanted = false;

  function wake(): void {
    resting = false;
    if (wanted) request();
  }

  function request(): void {
    wanted = resting;
    if (resting) return;
    resting = true;
    const began = performance.now();
    repaint();
    // A timer set in the next frame fires once that frame has been painted.
    requestAnimationFrame(() =>
      setTimeout(() => setTimeout(wake, Math.max(LEAST_REST_MS, REST_RATIO * (performance.now() - began)))),
    );
  }

  return request;
}
