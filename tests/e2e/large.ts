import type { Page } from '@playwright/test';
import { button, dropFiles } from './support';

const FEEDER_BUSES = 100;

/** The two tables of a network of feeders, each of ten laterals of ten buses, with a tie to the next feeder. */
export function largeTables(feeders: number) {
  const buses = ['id,kv,p_kw,q_kvar,source'];
  const branches = ['id,from,to,r_ohm,x_ohm,closed'];
  for (let feeder = 0; feeder < feeders; feeder++) {
    const bus = (place: number) => `F${feeder}-${place}`;
    buses.push(`${bus(0)},13.8,0,0,1`);
    for (let place = 1; place < FEEDER_BUSES; place++) {
      buses.push(`${bus(place)},13.8,${10 + ((place * 7 + feeder) % 30)},8,0`);
      branches.push(
        `L${feeder}-${place},${bus(place - (place % 10 === 0 ? 10 : 1))},${bus(place)},0.3,0.3,1`,
      );
    }
    if (feeder > 0) branches.push(`T${feeder},F${feeder - 1}-99,${bus(59)},0.5,0.5,0`);
  }
  return { 'buses.csv': buses.join('\n'), 'branches.csv': branches.join('\n') };
}

/** Drops tables on the page, and gives the button that accepts them once it can be pressed. */
export async function offerTables(page: Page, tables: Record<string, string>) {
  await dropFiles(page, tables);
  const accept = button(page, 'Open feeder');
  await accept.click({ trial: true, timeout: 120_000 });
  return accept;
}

export async function find(page: Page, typed: string, option: string) {
  await page.getByRole('combobox', { name: 'Find a bus or branch' }).fill(typed);
  await page.getByRole('option', { name: option, exact: true }).click();
}
