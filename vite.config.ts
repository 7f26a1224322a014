import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig, type ViteUserConfig } from 'vitest/config';

/** satellite.js loads these only for its bulk propagator, which the product does not use. */
const UNUSED_WASM = ['#wasm-single-thread', '#wasm-multi-thread'];

const app: ViteUserConfig = {
  root: 'src/app',
  publicDir: '../../public',
  // Relative addresses let the built site work from any sub-path.
  base: './',
  plugins: [svelte({ configFile: false, compilerOptions: { runes: true } })],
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
    license: { fileName: 'licences.md' },
    rolldownOptions: {
      external: [/^#data\//, ...UNUSED_WASM],
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
};

export default defineConfig(({ mode }) => (mode === 'command' ? command : app));
