import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig, type Plugin, type ViteUserConfig } from 'vitest/config';

/** satellite.js loads these only for its bulk propagator, which the product does not use. */
const UNUSED_WASM = ['#wasm-single-thread', '#wasm-multi-thread'];

/** Builds MapLibre's worker as one of the app's chunks, so that the 140 kB which the two share is sent once. */
function sharedMapWorker(): Plugin {
  const worker = 'maplibre-gl/dist/maplibre-gl-worker.mjs';
  const address = '\0map-worker-address';
  return {
    name: 'shared-map-worker',
    apply: 'build',
    enforce: 'pre',
    resolveId: (id) => (id === `${worker}?worker&url` ? address : undefined),
    load(id) {
      if (id !== address) return undefined;
      const chunk = this.emitFile({ type: 'chunk', id: `${import.meta.dirname}/node_modules/${worker}` });
      return `export default import.meta.ROLLUP_FILE_URL_${chunk};`;
    },
  };
}

const app: ViteUserConfig = {
  root: 'src/app',
  publicDir: '../../public',
  // Relative addresses let the built site work from any sub-path.
  base: './',
  plugins: [sharedMapWorker(), svelte({ configFile: false, compilerOptions: { runes: true } })],
  worker: { format: 'es', rolldownOptions: { external: UNUSED_WASM } },
  build: {
    outDir: '../../dist/app',
    emptyOutDir: true,
    target: 'es2023',
    license: { fileName: 'licences.md' },
    reportCompressedSize: false,
    rolldownOptions: { external: UNUSED_WASM },
    // The airport tables are large by nature, and load only when asked for.
    chunkSizeWarningLimit: 5000,
  },
  test: {
    root: import.meta.dirname,
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/setup.ts',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // The browser tests render in software, and starve each other if they run side by side.
    fileParallelism: false,
  },
};

/** Bundled, because loading hundreds of separate modules would take longer than most commands do. */
const command: ViteUserConfig = {
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/main.ts',
    outDir: 'dist/cli',
    target: 'node20',
    minify: true,
    license: { fileName: 'licences.md' },
    rolldownOptions: {
      external: [/^#data\//, ...UNUSED_WASM],
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
};

/** Replaces one module of the library with satellite.js folded in. Its WebAssembly loader breaks users' bundlers. */
const propagator: ViteUserConfig = {
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: 'src/orbit/sgp4.ts',
    outDir: 'dist/lib/orbit',
    emptyOutDir: false,
    license: { fileName: 'licences.md' },
    rolldownOptions: { external: UNUSED_WASM, treeshake: { moduleSideEffects: false } },
  },
};

export default defineConfig(({ mode }) => ({ command, propagator })[mode] ?? app);
