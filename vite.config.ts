import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

const offline = VitePWA({
  // The page registers the worker itself, once its first screen is up.
  injectRegister: false,
  includeManifestIcons: false,
  manifest: {
    name: 'Openpoint',
    short_name: 'Openpoint',
    description: 'Find which switches of a distribution network to open for least loss.',
    theme_color: '#0b5fc4',
    background_color: '#f2f4f7',
    icons: [
      { src: 'icons/192.png', sizes: '192x192', type: 'image/png' },
      { src: 'icons/512.png', sizes: '512x512', type: 'image/png' },
      { src: 'icons/maskable.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
    ],
  },
  workbox: {
    // Any browser that runs the app reads WOFF2, so KaTeX's other font formats are left out.
    globPatterns: ['**/*.{html,js,css,wasm,json,svg,png,woff2}'],
    // The solver's WASM passes the default of 2 MiB.
    maximumFileSizeToCacheInBytes: 16 * 2 ** 20,
    // The first visit works offline too, without a reload.
    clientsClaim: true,
    // The app is one page, so other pages under its path are not its to answer.
    navigateFallback: null,
    ignoreURLParametersMatching: [/./],
  },
});

export default defineConfig({
  // Relative addresses let the built app run under any path of any static host.
  base: './',
  plugins: [react(), offline],
  build: {
    outDir: 'dist/app',
    // The app's own first chunk, with React, passes the default of 500 kB.
    chunkSizeWarningLimit: 700,
    rolldownOptions: {
      output: {
        codeSplitting: {
          groups: [
            // It downloads beside the app, and stays in the browser's cache from one release to the next.
            { name: 'cytoscape', test: /node_modules[\\/]cytoscape/ },
            // Left to itself, the rest of the first screen falls into some sixty files, which compress worse.
            { name: 'app', tags: ['$initial'] },
          ],
        },
      },
    },
  },
  worker: { format: 'es' },
});
