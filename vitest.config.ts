import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/{unit,validation,cli,released}/**/*.test.ts'],
    testTimeout: 240_000,
    maxWorkers: 2,
  },
});
