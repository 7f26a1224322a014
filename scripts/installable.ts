// What lets the built app install and open with no network: its manifest, its service worker and that worker's list.
import { zipSync } from 'fflate';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

export const ICONS = [
  { src: 'icon-192.png', sidePx: 192, purpose: 'any' },
  { src: 'icon-512.png', sidePx: 512, purpose: 'any' },
  { src: 'icon-maskable.png', sidePx: 512, purpose: 'maskable' },
] as const;

/** Fixed, so that the same tiles make the same archive, and an update does not fetch them again. */
const ARCHIVE_DATE = new Date(2000, 0);

function archiveOf(folder: string): Uint8Array {
  const files = readdirSync(folder, { recursive: true })
    .map((path) => String(path).replaceAll('\\', '/'))
    .filter((path) => statSync(join(folder, path)).isFile())
    .sort()
    .map((path) => [path, readFileSync(join(folder, path))] as const);
  return zipSync(Object.fromEntries(files), { mtime: ARCHIVE_DATE });
}

/** A folder of tiles would take a thousand requests to store, so each also goes into one archive beside it. */
const tileArchives: Plugin = {
  name: 'tile-archives',
  generateBundle() {
    const data = join(this.environment.config.publicDir, 'data');
    for (const { name } of readdirSync(data, { withFileTypes: true }).filter((each) => each.isDirectory()))
      this.emitFile({ type: 'asset', fileName: `data/${name}.zip`, source: archiveOf(join(data, name)) });
  },
};

function integrityOf(path: string): string {
  return `sha256-${createHash('sha256').update(readFileSync(path)).digest('base64')}`;
}

export function installable(outDir: string): Plugin[] {
  const pwa = VitePWA({
    strategies: 'injectManifest',
    srcDir: 'offline',
    filename: 'service-worker.ts',
    // The page registers the worker itself, once the map has settled.
    injectRegister: false,
    includeManifestIcons: false,
    manifest: {
      name: 'Sightline',
      short_name: 'Sightline',
      description: 'What can be seen from here, how far is it, and how wrong is a spherical Earth?',
      theme_color: '#0b5f97',
      background_color: '#ffffff',
      icons: ICONS.map(({ src, sidePx, purpose }) => ({ src, sizes: `${sidePx}x${sidePx}`, purpose })),
    },
    injectManifest: {
      rollupFormat: 'iife',
      buildPlugins: { vite: [{ name: 'quiet', config: () => ({ logLevel: 'warn' }) }] },
      globPatterns: ['*', 'assets/**', 'data/*'],
      // The plugin lists the manifest itself.
      globIgnores: ['manifest.webmanifest'],
      maximumFileSizeToCacheInBytes: Number.MAX_SAFE_INTEGER,
      manifestTransforms: [
        (files) => ({
          manifest: files.map((file) => ({ ...file, integrity: integrityOf(join(outDir, file.url)) })),
        }),
      ],
    },
  });
  return [tileArchives, ...pwa];
}
