import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig, type Plugin } from 'vitest/config';

// Exports draw their pictures from blobs.
const POLICY =
  "default-src 'self'; img-src 'self' blob: data:; object-src 'none'; base-uri 'none'; form-action 'none'";

/** In the page itself, so that it holds on any static host. The development server needs inline scripts. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset.*>/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`,
    ),
};

const offline = VitePWA({
  injectRegister: false,
  manifest: {
    name: 'Undercroft',
    short_name: 'Undercroft',
    theme_color: '#0b6f73',
    icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
  },
  // A new version waits until every tab is closed, so an open tab never loses the scripts it loads on demand.
  workbox: {
    inlineWorkboxRuntime: true,
    clientsClaim: true,
    skipWaiting: false,
    navigateFallback: null,
    ignoreURLParametersMatching: [/.*/],
  },
});

export default defineConfig({
  base: './',
  plugins: [react(), contentSecurityPolicy, offline],
  resolve: {
    alias: {
      'react-style-singleton': fileURLToPath(
        new URL('src/ui/shell/no-injected-styles.ts', import.meta.url),
      ),
    },
  },
  optimizeDeps: { entries: ['index.html'] },
  worker: {
    format: 'es',
    rollupOptions: { output: { entryFileNames: 'assets/[name]-worker-[hash].js' } },
  },
  build: {
    outDir: 'dist/site',
    assetsInlineLimit: 0,
    // The lists of scripts to preload would weigh on the first screen, and the service worker fetches them anyway.
    modulePreload: false,
    chunkSizeWarningLimit: 1000,
    // The first screen is one script, which compresses best, without the controls of later screens.
    rolldownOptions: {
      experimental: { lazyBarrel: true },
      treeshake: { moduleSideEffects: [{ test: /src\/ui\/kit\/.*\.tsx?$/, sideEffects: false }] },
      output: { codeSplitting: { groups: [{ name: 'editor', tags: ['$initial'] }] } },
    },
  },
  test: { include: ['tests/unit/**/*.test.ts'], testTimeout: 120_000 },
});
