// Vite's own list of licences leaves out whatever only a worker uses.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const PACKAGE_FOLDER = /^(?!\0).*\/node_modules\/(?:@[^/]+\/)?[^/]+/;

function sectionOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Record<
    string,
    string
  >;
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`## ${name} - ${version} (${license})`, ...texts].join('\n\n');
}

/** `inWorker` notes the packages of each worker. `inPage` adds its own, and writes the list. */
export function licenceList(fileName: string): { inWorker: () => Plugin; inPage: Plugin } {
  const folders = new Set<string>();
  const noting = (then?: (emit: (source: string) => void) => void): Plugin => ({
    name: 'licence-list',
    generateBundle(_, bundle) {
      for (const id of Object.values(bundle).flatMap((output) =>
        output.type === 'chunk' ? output.moduleIds : [],
      )) {
        const folder = PACKAGE_FOLDER.exec(id.replaceAll('\\', '/'))?.[0];
        if (folder) folders.add(folder);
      }
      then?.((source) => this.emitFile({ type: 'asset', fileName, source }));
    },
  });
  const terrainNotices = readFileSync(
    join(import.meta.dirname, '../public/terrain-notices.txt'),
    'utf8',
  ).trim();
  const listText = (): string =>
    `# Licences\n\nThe app holds code from these packages.\n\n${[...folders].map(sectionOf).sort().join('\n\n')}\n\n# Heights of the ground\n\n${terrainNotices}\n`;
  return { inWorker: () => noting(), inPage: noting((emit) => emit(listText())) };
}
