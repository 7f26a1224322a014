// The examples of docs/library.md as a small Vite app, made with nothing but the installed package and its peers.
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { decode } from 'fast-png';
import { build, preview } from 'vite';
import { expect } from 'vitest';
import { run } from '../support/command.ts';
import { blocksOf } from '../support/docs.ts';

const PEERS = [
  'maplibre-gl',
  '@deck.gl/core',
  '@deck.gl/layers',
  '@deck.gl/extensions',
  '@luma.gl/engine',
  'vite',
];
const SIDE_PX = 512;
const BLANK_STYLE = { version: 8, sources: {}, layers: [] };

/** At zoom 0 the whole world fills the page, with 180° down its middle. */
function darkestAt({ data, width, channels }, lat, lon) {
  const x = Math.round((((lon + 360) % 360) / 360) * SIDE_PX);
  const y = Math.round((0.5 - Math.atanh(Math.sin((lat * Math.PI) / 180)) / (2 * Math.PI)) * SIDE_PX);
  const starts = [-1, 0, 1].map((down) => ((y + down) * width + x) * channels);
  return Math.min(...starts.flatMap((start) => [...data.subarray(start, start + 3)]));
}

export async function expectWebApp(folder) {
  for (const name of PEERS) {
    mkdirSync(dirname(join(folder, 'node_modules', name)), { recursive: true });
    symlinkSync(resolve('node_modules', name), join(folder, 'node_modules', name), 'junction');
  }
  const examples = blocksOf('docs/library.md').filter(({ file }) => file);
  const pages = examples.map(({ file, text }) => {
    writeFileSync(join(folder, file), text);
    const body = `<body style="margin:0"><div id="map" style="position:relative;height:${SIDE_PX}px"></div>`;
    writeFileSync(
      join(folder, `${file}.html`),
      `<!doctype html><link rel="icon" href="data:,">${body}<script type="module" src="${file}"></script>`,
    );
    return `${file}.html`;
  });
  expect(pages).toHaveLength(2);
  mkdirSync(join(folder, 'public'));
  writeFileSync(join(folder, 'public/style.json'), JSON.stringify(BLANK_STYLE));
  const flags =
    '--noEmit --strict --skipLibCheck --module preserve --target es2022 --types vite/client'.split(' ');
  const tsc = [resolve('node_modules/typescript/bin/tsc'), ...flags, ...examples.map(({ file }) => file)];
  expect(await run(process.execPath, tsc, { cwd: folder })).toMatchObject({ status: 0, stdout: '' });

  const config = { root: folder, configFile: false, logLevel: 'silent' };
  await build({ ...config, build: { rolldownOptions: { input: pages.map((page) => join(folder, page)) } } });
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  const { browser } = await import('../browser/session.ts');
  for (const name of pages) {
    const page = await browser.newPage({ viewport: { width: SIDE_PX, height: SIDE_PX } });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(server.resolvedUrls.local[0] + name);
    const look = async () => {
      const picture = decode(
        await page.screenshot({ path: process.env.SCREENSHOTS && `screenshots/${name}.png` }),
      );
      const darkest = (lat, lon) => darkestAt(picture, lat, lon);
      return {
        // The geodesic meets 180° at 14.9°S. Drawn the long way round, it would pass 10°N 20°E.
        route: [darkest(-14.9, 180) < 120, darkest(10, 20) === 255, darkest(-14.9, 20) === 255],
        cap: [
          darkest(84, 10) < 250,
          darkest(84, 170) < 250,
          darkest(84, -100) < 250,
          darkest(50, 20) === 255,
        ],
      };
    };
    await expect
      .poll(look, { timeout: 60_000, message: name })
      .toEqual({ route: [true, true, true], cap: [true, true, true, true] });
    if (name.startsWith('deck')) {
      await page.mouse.move(SIDE_PX / 2, 277);
      await expect.poll(() => page.innerText('body')).toContain('SYD–LAX');
    }
    expect(errors).toEqual([]);
    await page.close();
  }
  await Promise.all([server.close(), browser.close()]);
}

/** What a program that imports some small functions comes to. */
export async function bundleOf(folder, names) {
  const input = join(folder, 'small.js');
  writeFileSync(input, `import { ${names} } from 'sightline/geojson';\nconsole.log(${names});`);
  const options = { write: false, modulePreload: false, rolldownOptions: { input } };
  return (
    await build({ root: folder, configFile: false, logLevel: 'silent', publicDir: false, build: options })
  ).output;
}
