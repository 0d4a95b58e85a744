/**
 * Follows docs/tutorial-engineer.md. The README shows the first picture too.
 * @param {import('./reader.mjs').Reader} reader
 */
export async function engineer(reader) {
  await reader.choose('Case', 'Town of 300 buses');
  await reader.see('217.65 kW');
  await reader.press('Optimise');
  await reader.see('Proven optimal');
  await reader.picture('town');

  await reader.choose('Optimise for', 'All scenarios (3)');
  await reader.page.getByText('Locks and limits').click();
  await reader.enter('Most switchings', '4');
  await reader.press('Optimise');
  await reader.see('Proven: with at most 4 switchings');

  await reader.openTab('Year');
  await reader.see('less than today’s');
  await reader.picture('year');

  await reader.openTab('Feeder');
  await reader.press('Switching plan');
  await reader.see('185.8 MWh');
  await reader.enter('Price of 1 MWh', '90');
  await reader.see('at 90.00 EUR/MWh');

  await reader.openTab('Faults');
  await reader.choose('Fault on', 'Market');
  await reader.see('Close T4');
  await reader.picture('fault');

  await ownTables(reader);
}

/** @param {import('./reader.mjs').Reader} reader */
async function ownTables(reader) {
  const tables = reader.blocks('csv');
  const files = ['buses.csv', 'lines.csv'].map((name, index) => ({
    name,
    mimeType: 'text/csv',
    buffer: Buffer.from(tables[index]),
  }));
  await reader.press('Open…');
  await reader.page.locator('input[type=file]').first().setInputFiles(files);
  await reader.see('row 5, To: Unknown bus');
  await reader.picture('import');
  await reader.enter('Row 5, To', 'Farm');
  await reader.press('Open feeder');
  await reader.see('164.42 kW');
  await reader.press('Optimise');
  await reader.see('Proven optimal');
}
