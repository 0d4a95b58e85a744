import { defineConfig } from 'vite';

const LIBRARY = {
  index: 'src/index.ts',
  node: 'src/node/index.ts',
  cli: 'src/cli/main.ts',
  thread: 'src/cli/running/thread.ts',
  helper: 'src/node/helper.ts',
  'outage-helper': 'src/node/outage-helper.ts',
};

const BENCH = {
  main: 'bench/main.ts',
  child: 'bench/child.ts',
  'schedule-child': 'bench/schedule-child.ts',
  helper: LIBRARY.helper,
  'outage-helper': LIBRARY['outage-helper'],
};

// What runs in Node: the library with the command line, or with `--mode bench` the benchmarks.
export default defineConfig(({ mode }) => ({
  publicDir: false,
  logLevel: 'warn',
  // We use little of zod, and loading all its files would take a fifth of the start of every process and thread.
  ssr: { noExternal: ['zod'] },
  build: {
    ssr: true,
    license: { fileName: 'licences.md' },
    target: 'node20',
    outDir: mode === 'bench' ? 'dist/bench' : 'dist/lib',
    rolldownOptions: {
      input: mode === 'bench' ? BENCH : LIBRARY,
      // Chunks stay beside the entries, since they find the package's files from where they lie.
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
}));
