import { existsSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { start } from './program';

const PAGE = 'dist/app/index.html';

it.skipIf(!existsSync(PAGE))('serves a sound range, and the whole file for any other', async () => {
  const { output } = start('serve', '--port', '0');
  await expect.poll(() => output.stdout, { timeout: 60_000 }).toContain('http://127.0.0.1:');
  const [address] = /http:\S+/.exec(output.stdout) ?? [];
  const get = async (range: string, path = '') => {
    const response = await fetch(`${address}${path}`, { headers: { range } });
    return [response.status, await response.text()];
  };
  const page = readFileSync(PAGE, 'utf8');
  for (const range of ['10-5', '-5', '0-0', '5-0', '1-2,4-5', 'a-b', '', '3--1', `0-${'9'.repeat(30)}`])
    expect(await get(`bytes=${range}`), range).toEqual([200, page]);
  expect(await get('bytes=99999999-')).toEqual([416, '']);
  for (const path of ['%', '%00', 'x'.repeat(5000)]) expect(await get('bytes=10-5', path)).toEqual([404, '']);
  expect(await get('bytes=2-8')).toEqual([206, page.slice(2, 9)]);
});
