import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const SOUND = {
  'core/model/case.ts': 'export interface Case {}',
  'core/run/run.ts': "import type { Case } from '../model/case';\nexport class Run {}",
  'ui/kit/Icon.tsx': "import {\n  type Case,\n} from '../../core/model/case';",
  'ui/shell/App.tsx': "import { Icon } from '../kit/Icon';\nconst view = import('../plan/View');",
  'ui/plan/View.tsx': "import { Icon } from '../kit/Icon';",
};

function check(more: Record<string, string>) {
  const root = mkdtempSync(join(tmpdir(), 'openpoint-layers-'));
  try {
    for (const [file, text] of Object.entries({ ...SOUND, ...more })) {
      mkdirSync(dirname(join(root, file)), { recursive: true });
      writeFileSync(join(root, file), text);
    }
    return spawnSync(process.execPath, ['scripts/check-layers.mjs', root], { encoding: 'utf8' });
  } finally {
    rmSync(root, { recursive: true });
  }
}

test('a tree in layers passes', () => {
  expect(check({})).toMatchObject({ status: 0, stderr: '' });
});

test.each([
  ['ui/plan/Steps.tsx', "import type { Tab } from '../shell/App';", 'Folders import each other'],
  [
    'core/lp/solver.ts',
    "import { Run } from '../run/run';",
    'core/lp/solver.ts may not import core/run/run.',
  ],
  ['core/run/load.ts', "import { read } from '../io/read';", 'core/run/load.ts may not import core/io/read.'],
  ['core/misc/odd.ts', '', 'core/misc has no place among the layers.'],
  ['ui/plan/run.ts', 'type Run<Value> = Value[];', 'Run is declared in core/run/run.ts and ui/plan/run.ts.'],
  [
    'ui/kit/case.ts',
    'export abstract class Case {}',
    'Case is declared in core/model/case.ts and ui/kit/case.ts.',
  ],
])('%s with "%s" fails', (file, text, fault) => {
  expect(check({ [file]: text })).toMatchObject({ status: 1, stderr: expect.stringContaining(fault) });
});
