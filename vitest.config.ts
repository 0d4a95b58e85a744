import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['tests/{unit,validation,cli}/**/*.test.ts'], testTimeout: 240_000, maxWorkers: 2 },
});
