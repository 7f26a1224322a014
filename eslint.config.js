import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { importOrder } from './scripts/import-order.js';

const BROWSER_PACKAGES = ['svelte', 'svelte/*', 'maplibre-gl', '@deck.gl/*'];
const NODE = { group: ['node:*'], message: 'Only src/cli touches Node.' };
const BROWSER = { group: BROWSER_PACKAGES, message: 'Only src/app and layers touch the browser.' };
const GEODESY = { group: ['**/geodesy/*'], message: 'The layers only draw.' };
const NODE_GLOBALS = ['process', 'Buffer'];
const BROWSER_GLOBALS = ['window', 'document', 'navigator', 'location', 'localStorage'];

function without(files, patterns, unavailable) {
  return {
    files,
    rules: {
      '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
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
  {
    files: ['src/**', 'layers/**'],
    ignores: ['**/*.{css,html}'],
    plugins: { sightline: { rules: { 'import-order': importOrder } } },
    rules: { 'sightline/import-order': 'error' },
  },
  without(['src/**'], [NODE, BROWSER], [...NODE_GLOBALS, ...BROWSER_GLOBALS]),
  without(['src/cli/**'], [BROWSER], BROWSER_GLOBALS),
  without(['src/app/**', 'layers/**'], [NODE], NODE_GLOBALS),
  { files: ['layers/**'], rules: { 'no-restricted-imports': ['error', { patterns: [GEODESY] }] } },
);
