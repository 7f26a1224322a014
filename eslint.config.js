import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const DOMAINS = ['orbit', 'antenna', 'terrain', 'shapes', 'places', 'formats'];
const BROWSER_PACKAGES = ['svelte', 'svelte/*', 'maplibre-gl', '@deck.gl/*'];
const NODE = { group: ['node:*'], message: 'Only src/cli touches Node.' };
const BROWSER = { group: BROWSER_PACKAGES, message: 'Only src/app and layers touch the browser.' };
const NODE_GLOBALS = ['process', 'Buffer'];
const BROWSER_GLOBALS = ['window', 'document', 'navigator', 'location', 'localStorage'];

/** Imports run one way: geodesy, then the domains, then analyses, then cli, layers and app. */
function layer(
  files,
  above,
  {
    packages = [NODE, BROWSER],
    unavailable = [...NODE_GLOBALS, ...BROWSER_GLOBALS],
    allowTypeImports = false,
  } = {},
) {
  const upwards = {
    regex: `(^|/)\\.\\./(src/)?(${above.join('|')})/`,
    message: 'Imports run one way. See docs/architecture.md.',
    allowTypeImports,
  };
  return {
    files,
    rules: {
      '@typescript-eslint/no-restricted-imports': ['error', { patterns: [upwards, ...packages] }],
      'no-restricted-globals': ['error', ...unavailable],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', 'public', 'screenshots'] },
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } }, rules: { eqeqeq: 'error' } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['**/*.ts', '**/*.svelte'],
    ignores: ['test/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  layer(['src/geodesy/**'], [...DOMAINS, 'analyses', 'cli', 'app', 'layers']),
  layer(
    DOMAINS.map((folder) => `src/${folder}/**`),
    ['analyses', 'cli', 'app', 'layers'],
  ),
  // The writers take results, so they may name the result's types.
  layer(['src/formats/out/**'], ['analyses', 'cli', 'app', 'layers'], { allowTypeImports: true }),
  layer(['src/analyses/**'], ['cli', 'app', 'layers']),
  layer(['src/cli/**'], ['app', 'layers'], { packages: [BROWSER], unavailable: BROWSER_GLOBALS }),
  layer(['layers/**'], ['cli', 'app', 'geodesy'], { packages: [NODE], unavailable: NODE_GLOBALS }),
  layer(['src/app/**'], ['cli'], { packages: [NODE], unavailable: NODE_GLOBALS }),
);
