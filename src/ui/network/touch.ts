import type { Core } from 'cytoscape';

/** A finger that moves further than this is no longer tapping or holding. */
const SLOP_PX = 8;

/** Shares touches between a drawing and the page. One finger scrolls the page unless `pans`; two move the drawing. */
export class Touches {
  /** The touch under way was a swipe or a hold, so the tap that Cytoscape reports at its end is none. */
  spent = false;
  private readonly alive = new AbortController();

  constructor(host: HTMLElement, cy: Core, pans: () => boolean) {
    const options = { capture: true, passive: true, signal: this.alive.signal };
    let [start, scrolls] = [{ x: 0, y: 0 }, false];
    const begin = ({ touches }: TouchEvent): void => {
      this.spent = false;
      start = { x: touches[0].clientX, y: touches[0].clientY };
      scrolls = touches.length === 1 && !pans();
    };
    const move = (event: TouchEvent): void => {
      if (!scrolls || cy.nodes(':grabbed').nonempty()) return;
      // Cytoscape cancels the scroll of any move that reaches it.
      event.stopPropagation();
      const { clientX, clientY } = event.touches[0];
      if (Math.hypot(clientX - start.x, clientY - start.y) > SLOP_PX) this.spent = true;
    };
    host.addEventListener('touchstart', begin, options);
    host.addEventListener('touchmove', move, options);
  }

  destroy(): void {
    this.alive.abort();
  }
}
