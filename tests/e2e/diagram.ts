import type { Page } from '@playwright/test';

type Kind = 'bus' | 'branch' | 'switch';

// Cytoscape draws on a canvas, so tests ask the instance that it registers on its container.
const CANVAS = '.diagram-canvas';

/** Where a bus or a branch's switch is on the page. One too small or out of view is first centred and zoomed on. */
export async function pointOf(page: Page, kind: 'bus' | 'switch', id: string) {
  const canvas = page.locator(CANVAS).first();
  await canvas.scrollIntoViewIfNeeded();
  await page.waitForFunction(
    ([selector, key]) => (document.querySelector(selector) as any)?._cyreg?.cy.getElementById(key).nonempty(),
    [CANVAS, `${kind}:${id}`],
  );
  return canvas.evaluate(async (container: any, key) => {
    const frame = () => new Promise((done) => requestAnimationFrame(done));
    await frame();
    const { cy } = container._cyreg;
    const node = cy.getElementById(key);
    const { x, y } = node.renderedPosition();
    if (cy.zoom() < 0.5 || x < 5 || y < 5 || x > cy.width() - 5 || y > cy.height() - 5) {
      cy.zoom(1);
      cy.center(node);
    }
    await frame();
    const box = container.getBoundingClientRect();
    return { x: box.left + node.renderedPosition().x, y: box.top + node.renderedPosition().y };
  }, `${kind}:${id}`);
}

export async function clickBranch(page: Page, id: string) {
  const { x, y } = await pointOf(page, 'switch', id);
  await page.mouse.click(x, y);
}

export async function clickBus(page: Page, id: string) {
  const { x, y } = await pointOf(page, 'bus', id);
  await page.mouse.click(x, y);
}

/** The ids of what is drawn with a mark: `open`, `loop`, `unfed`, `broken` or `chosen`. */
export function drawnAs(page: Page, kind: Kind, mark: string): Promise<string[]> {
  return page
    .locator(CANVAS)
    .first()
    .evaluate(
      (container: any, selector) =>
        container._cyreg.cy.$(selector).map((element: any) => element.data('name')),
      `.${kind}.${mark}`,
    );
}
