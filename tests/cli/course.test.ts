import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { parseWork } from '../../src/core/io/course/work';
import { CAMPUS, handInOf } from '../support/coursework';
import { folderOf, shell } from './program';

it('sets work, gives a key, and marks a folder into a table that no spreadsheet will run', () => {
  const [feeder, folder] = [folderOf(CAMPUS), folderOf({})];
  const setting = `openpoint assign ${feeder} --lessons 1 --spread 20 --app https://example.org/app/ --out w.json --json`;
  const { link, questions } = JSON.parse(shell(folder, setting).stdout);
  expect(link).toMatch(/^https:\/\/example.org\/app\/#work\/1\//);
  expect(shell(folder, setting)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('exists already'),
  });

  const key = JSON.parse(shell(folder, `openpoint mark --work '${link}' --key =Ana --json`).stdout);
  const right = Object.fromEntries(key.questions.map((each: any) => [each.id, each.value ?? each.right[0]]));
  mkdirSync(join(folder, 'class/Ana'), { recursive: true });
  writeFileSync(join(folder, 'class/Ana/a.json'), handInOf(parseWork(link), '=Ana', right));
  writeFileSync(join(folder, 'class/notes.txt'), 'late');
  const { code, stdout, stderr } = shell(folder, 'openpoint mark class --work w.json --out marks.csv');
  expect(code).toBe(0);
  expect(stdout).toContain(`${questions} of ${questions}`);
  expect(stderr).toMatch(/^not marked: class.notes.txt: /);
  expect(readFileSync(join(folder, 'marks.csv'), 'utf8')).toContain(
    `\n"'=Ana",${questions},${questions},100,`,
  );
});
