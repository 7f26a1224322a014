// An ESLint rule: a folder may import only itself and the folders before it, so no cycle of folders can form.
import { dirname, relative, resolve, sep } from 'node:path';

const ROOT = resolve(import.meta.dirname, '..');

/** The folders that a `*` stands for are equals, and so cannot import each other. */
// prettier-ignore
const ORDER = [
  'src/base',
  'src/geodesy',
  'src/text',
  'src/files', 'src/files/table', 'src/files/crs',
  'src/shapes', 'src/orbit/elements', 'src/orbit', 'src/antenna', 'src/antenna/pattern', 'src/radio',
  'src/places', 'src/places/import', 'src/terrain', 'src/procedures',
  'src/engine/input', 'src/engine', 'src/engine/filter',
  'src/analyses/shared', 'src/analyses/shared/*',
  'src/analyses/*', 'src/analyses',
  'src/scenario',
  'src/cartography/styles', 'src/cartography', 'src/plots',
  'src/export', 'src/export/report',
  'src',
  'src/cli/io', 'src/cli/batch', 'src/cli',
  'layers',
  'src/app/worker', 'src/app/state', 'src/app/widgets', 'src/app/files', 'src/app/fields', 'src/app/plots',
  'src/app/answer', 'src/app/dock', 'src/app/panels/*', 'src/app/panels', 'src/app/basemap', 'src/app/map',
  'src/app/offline', 'src/app/shell', 'src/app',
];

function folderOf(path) {
  return relative(ROOT, dirname(path)).split(sep).join('/');
}

function rankOf(folder) {
  return ORDER.includes(folder) ? ORDER.indexOf(folder) : ORDER.indexOf(folder.replace(/[^/]+$/, '*'));
}

const isCommand = (folder) => folder.startsWith('src/cli');
const isBrowser = (folder) => folder.startsWith('src/app') || folder === 'layers';

export const importOrder = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const own = folderOf(context.filename);
    function check({ source }) {
      const path = source?.value;
      if (typeof path !== 'string' || !path.startsWith('.') || path.endsWith('package.json')) return;
      const other = folderOf(resolve(dirname(context.filename), path));
      const isOtherDoor = isCommand(other) && isBrowser(own);
      if (other === own || (rankOf(other) >= 0 && rankOf(other) < rankOf(own) && !isOtherDoor)) return;
      context.report({
        node: source,
        message: `${own} may not import ${other}. See scripts/import-order.js.`,
      });
    }
    return {
      Program(node) {
        if (rankOf(own) < 0)
          context.report({ node, message: `Give ${own} its place in scripts/import-order.js.` });
      },
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};
