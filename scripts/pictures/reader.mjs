import { readFileSync } from 'node:fs';
import { succeeds } from '../run.mjs';

const LABEL = /\*\*(.+?)\*\*/g;
const FIGURE = /\d[\d,.]*(?:%| (?:kWh|kW|MWh|pu|EUR|switchings)\b)/g;

/** Someone who follows a tutorial in the app, and remembers all that the screen showed. */
export class Reader {
  #seen = '';

  /**
   * @param {import('@playwright/test').Page} page
   * @param {string} path of the tutorial
   */
  constructor(page, path) {
    this.page = page;
    this.path = path;
    this.text = readFileSync(path, 'utf8');
  }

  /** @param {string} name */
  press(name) {
    return this.page.getByRole('button', { name, exact: true }).click();
  }

  /** @param {string} name */
  openTab(name) {
    return this.page.getByRole('tab', { name, exact: true }).click();
  }

  /**
   * @param {string} name
   * @param {string} option its label or its value
   */
  choose(name, option) {
    return this.page.getByRole('combobox', { name, exact: true }).selectOption(option);
  }

  /**
   * @param {string} name
   * @param {string} value
   */
  async enter(name, value) {
    const field = this.page.getByRole('textbox', { name });
    await field.fill(value);
    await field.press('Enter');
  }

  /**
   * Waits until the screen shows these words, and then reads all of it.
   * @param {string} words
   */
  async see(words) {
    await this.page.getByText(words).filter({ visible: true }).first().waitFor();
    this.#seen += ` ${(await this.page.locator('body').innerText()).replace(/\s+/g, ' ')}`;
  }

  /**
   * Saves the screen as docs/pictures/NAME.png, in 256 colours.
   * @param {string} name
   */
  async picture(name) {
    const path = `docs/pictures/${name}.png`;
    await this.page.mouse.move(0, 0);
    // The drawing and the charts paint on a canvas, after the text beside them.
    await this.page.waitForTimeout(1000);
    await this.page.screenshot({ path });
    if (!succeeds('pngquant', '--force', '--strip', '--nofs', '--output', path, path)) {
      throw new Error(`pngquant failed on ${path}.`);
    }
  }

  /**
   * The tutorial's blocks of code in one language.
   * @param {string} language
   */
  blocks(language) {
    const blocks = [...this.text.matchAll(/^```(\w*)\n(.*?)^```/gms)];
    return blocks.filter(([, given]) => given === language).map(([, , code]) => code);
  }

  /** The tutorial's labels, which are in bold, and its figures with a unit, that the screen has not shown. */
  unseen() {
    const labels = [...this.text.matchAll(LABEL)].map(([, label]) => label);
    const stated = new Set([...labels, ...(this.text.match(FIGURE) ?? [])]);
    return [...stated].filter((words) => !this.#seen.includes(words));
  }
}
