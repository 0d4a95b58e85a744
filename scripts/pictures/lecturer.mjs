import { readFileSync } from 'node:fs';

/**
 * Follows docs/tutorial-lecturer.md.
 * @param {import('./reader.mjs').Reader} reader
 */
export async function lecturer(reader) {
  await lecture(reader);

  const { page } = reader;
  await reader.openTab('For lecturers');
  await reader.enter('Title', 'Week 1');
  await reader.choose('Network', '5-bus ring');
  await page.getByRole('checkbox', { name: 'Why radial' }).uncheck();
  await page.getByRole('checkbox', { name: 'One iteration by hand' }).check();
  await reader.enter('Seed', '7');
  await reader.press('Make the link');
  await reader.see('Save as a file');
  const link = await page.getByRole('textbox', { name: 'Link for students' }).inputValue();

  const files = [
    await answer(reader, link, 'Ana Lima', 'Right'),
    await answer(reader, link, 'Ben Okoro', 'Not yet'),
  ];
  await reader.press('Leave');
  await reader.press('Close it');
  await reader.openTab('For lecturers');
  await reader.press('Mark a class');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), reader.press('Choose files…')]);
  await chooser.setFiles(files);
  await reader.see('Students marked: 2. Mean mark: 75%.');
  await page.setViewportSize({ width: 1280, height: 480 });
  await reader.picture('marks');
}

/** @param {import('./reader.mjs').Reader} reader */
async function lecture(reader) {
  const { page } = reader;
  await reader.openTab('Learn');
  await reader.openTab('Step through');
  await reader.see('Iteration 1 of 3');
  await reader.press('Next step');
  await reader.press('Next step');
  await reader.see('by 404.10 kW');
  await reader.picture('cut');
  await reader.press('Last step');
  await reader.see('It is proven optimal');

  await reader.openTab('Three cuts');
  await reader.see('Proves 466.13 kW at iteration 51.');
  await reader.see('Proves 466.13 kW at iteration 5.');
  await reader.see('with 466.13 kW, not proven');

  await reader.openTab('Step through');
  await reader.press('Real search');
  await reader.see('50,751 radial topologies');
  await page.getByRole('button', { name: 'Stop solving' }).waitFor({ state: 'hidden' });
  await reader.press('Last step');
  await reader.see('15 nodes accounted for 50,751');
  await reader.picture('tree');
}

/**
 * Gives Ana's answers under this name, and returns the file that is handed in.
 * @param {import('./reader.mjs').Reader} reader
 * @param {string} link
 * @param {string} student
 * @param {string} verdict on the second answer
 */
async function answer(reader, link, student, verdict) {
  const { page } = reader;
  await page.goto(link);
  await reader.enter('Your name or student number', student);
  await reader.see('Start lesson 2');
  await page.getByRole('link', { name: 'Start lesson 2' }).click();
  await reader.see('Page 1 of 5');
  await reader.press('Next');
  await page.getByRole('form').getByRole('button', { name: '5' }).click();
  await reader.press('Next');
  await reader.enter('Your answer', '-257');
  await page.getByRole('form').getByText(verdict, { exact: true }).waitFor();
  await reader.press('Hand in');
  await reader.see('Questions answered: 2 of 2.');
  const [file] = await Promise.all([page.waitForEvent('download'), reader.press('Save the file')]);
  await reader.press('Close');
  return {
    name: file.suggestedFilename(),
    mimeType: 'application/json',
    buffer: readFileSync(await file.path()),
  };
}
