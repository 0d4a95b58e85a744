import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  // Relative addresses let the built app run under any path of any static host.
  base: './',
  plugins: [react()],
  build: {
    outDir: 'dist/app',
    // The first screen needs React and Cytoscape, which alone pass the default of 500 kB.
    chunkSizeWarningLimit: 900,
  },
  worker: { format: 'es' },
});
