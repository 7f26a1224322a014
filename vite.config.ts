import { svelte } from '@sveltejs/vite-plugin-svelte';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { defaultClientConditions } from 'vite';
import {
  defineConfig,
  type Plugin,
  type TestProjectInlineConfiguration,
  type UserWorkspaceConfig,
  type ViteUserConfig,
} from 'vitest/config';
import { installable } from './scripts/installable.ts';
import { licenceList } from './scripts/licences.ts';

/** satellite.js loads these only for its bulk propagator, which the product does not use. */
const UNUSED_WASM = ['#wasm-single-thread', '#wasm-multi-thread'];
/** sql.js asks for Node's own modules only when it runs in Node. */
const UNUSED_IN_APP = [...UNUSED_WASM, 'node:fs', 'node:crypto'];

/** Nine tenths of MapLibre's style sheet are pictures for buttons that the app does not use. */
const withoutMapIcons: Plugin = {
  name: 'without-map-icons',
  enforce: 'pre',
  transform: (css, id) =>
    id.endsWith('maplibre-gl.css') ? css.replace(/url\("data:[^"]*"\)/g, 'none') : undefined,
};

/** luma.gl has no build for WebGL alone, and carries each shader for WebGPU too, in a file of its own. */
const withoutWebGpuShaders: Plugin = {
  name: 'without-webgpu-shaders',
  transform: (code, id) =>
    /@luma\.gl\/shadertools\/dist\/modules\/.*-wgsl[\w-]*\.js$/.test(id)
      ? code.replace(/\/\* wgsl \*\/ `.*?`;$/gms, "'';")
      : undefined,
};

/** The app never calls on these, but its libraries import them in ways that a bundler must keep. */
const UNUSED_MODULES = [
  // Schemas are not written as JSON Schema.
  /zod\/v4\/core\/(json-schema-processors|to-json-schema)\.js$/,
  // MapLibre moves the camera.
  /@deck\.gl\/core\/dist[\w.-]*\/controllers\/(map|globe)-controller\.js$/,
  // Layers are given their data, and fetch none.
  /@loaders\.gl\/(core\/dist\/lib\/api\/(load|register-loaders)|images\/dist\/image-loader)\.js$/,
  // Shaders are all GLSL.
  /@luma\.gl\/shadertools\/dist\/lib\/shader-assembly\/wgsl-(interface|binding)-scan\.js$/,
];

/** Each export of an unused module becomes a function that does nothing. */
const withoutUnusedModules: Plugin = {
  name: 'without-unused-modules',
  transform(code, id) {
    if (!UNUSED_MODULES.some((pattern) => pattern.test(id))) return undefined;
    const names = [...code.matchAll(/^export (?:async )?(?:const|function|class) (\w+)/gm)].map(
      ([, name]) => name,
    );
    return [...names, 'default']
      .map((name, index) => `function stub${index}() {}\nexport { stub${index} as ${name} };`)
      .join('\n');
  },
};

const APP_FOLDER = join(import.meta.dirname, 'dist/app');
const licences = licenceList('licences.md');

/** Node itself loads the source, and only once for all of a suite's files. */
const NATIVE = {
  isolate: false,
  execArgv: ['--import', new URL('test/support/strip-types.js', import.meta.url).href],
  server: { deps: { external: [/\/src\/(?!app\/).*\.ts$/] } },
};

/** These replace or reload modules, or compile Svelte, so each file needs Vitest's runner to itself. */
const MOCKING = ['test/app/{basemap,files,offline,state}/*.test.ts', 'test/analyses/registry.purity.test.ts'];

function suite(name: string, test: UserWorkspaceConfig['test']): TestProjectInlineConfiguration {
  return { extends: true, root: import.meta.dirname, test: { name, ...test } };
}

const app: ViteUserConfig = {
  root: 'src/app',
  publicDir: '../../public',
  // Relative addresses let the built site work from any sub-path.
  base: './',
  // deck.gl's own build without WebGPU, which it cannot use inside MapLibre's WebGL context.
  resolve: { conditions: ['visgl:webgl-only', ...defaultClientConditions] },
  plugins: [
    withoutMapIcons,
    withoutWebGpuShaders,
    withoutUnusedModules,
    svelte({ configFile: false, compilerOptions: { runes: true } }),
    licences.inPage,
    installable(APP_FOLDER),
  ],
  worker: {
    format: 'es',
    plugins: () => [licences.inWorker()],
    rolldownOptions: { external: UNUSED_IN_APP },
  },
  build: {
    outDir: APP_FOLDER,
    emptyOutDir: true,
    target: 'es2023',
    reportCompressedSize: false,
    rolldownOptions: { external: UNUSED_IN_APP },
    // The airport tables are large by nature, and load only when asked for.
    chunkSizeWarningLimit: 5000,
  },
  test: {
    root: import.meta.dirname,
    globalSetup: 'test/support/setup.ts',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 20_000 } },
    // Browser tests spend part of their time waiting, which one more worker fills.
    maxWorkers: availableParallelism() + 1,
    projects: [
      suite('unit', {
        include: ['test/**/*.test.ts'],
        exclude: [...MOCKING, 'test/{browser,cli,package,project}/**'],
        ...NATIVE,
      }),
      suite('mocking', { include: MOCKING, environment: './test/support/reactive.ts' }),
      suite('command', { include: ['test/{cli,project}/**/*.test.ts'], ...NATIVE }),
      suite('browser', {
        include: ['test/browser/*.test.ts'],
        setupFiles: 'test/browser/close-tabs.ts',
        ...NATIVE,
      }),
      suite('package', { include: ['test/package/*.test.ts'] }),
    ],
  },
};

/** Bundled, because loading hundreds of separate modules would take longer than most commands do. */
const command: ViteUserConfig = {
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir: 'dist/cli',
    target: 'node20',
    minify: true,
    license: { fileName: 'licences.md' },
    rolldownOptions: {
      // The library's report shares the bundle, so that its plots and its page add nothing to what users install.
      input: {
        main: 'src/cli/main.ts',
        report: 'src/cli/io/html.ts',
        threads: 'src/cli/io/threads.ts',
        thread: 'src/cli/thread.ts',
      },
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
