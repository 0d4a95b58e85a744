/** @typedef {import('./reader.mjs').Reader} Reader */

/**
 * Follows docs/tutorial-researcher.md.
 * @param {Reader} reader
 */
export async function researcher(reader) {
  await reader.openTab('Compare');
  await reader.press('Run comparison');
  await reader.see('You pay at most');
  await reader.picture('compare');

  await reader.press('Draw and test');
  await reader.see('Loss in fresh draws');
  await reader.press('Sweep the budget');
  await reader.page.getByRole('table', { name: 'Loss by budget' }).getByText('proven').nth(5).waitFor();
  await reader.page.setViewportSize({ width: 1280, height: 1108 });
  await scrollTo(reader, 'Out of sample');
  await reader.picture('robustness');
  await reader.page.setViewportSize({ width: 1280, height: 800 });

  await reader.press('Paste topologies');
  await reader.page.getByRole('textbox', { name: 'Topologies' }).fill(reader.blocks('text')[0]);
  await reader.press('Pin and score');
  await reader.see('above the optimum');
  await scrollTo(reader, 'Score your own topologies');
  await reader.picture('scores');

  await reader.openTab('Runs');
  await reader.press('Compare methods');
  await reader.see('Stopped at 140.28 kW');

  await reader.openTab('Learn');
  await reader.openTab('Dissertation');
  await reader.see('Where they differ');
}

/**
 * @param {Reader} reader
 * @param {string} name of a card
 */
function scrollTo({ page }, name) {
  return page.getByRole('region', { name, exact: true }).evaluate((card) => card.scrollIntoView());
}
