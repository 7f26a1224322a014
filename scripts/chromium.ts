import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

export function onPath(name: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders
    .flatMap((folder) => [join(folder, name), join(folder, `${name}.exe`)])
    .find((path) => existsSync(path));
}

/** `CHROME_PATH`, or an installed Chrome or Chromium, or Playwright's. */
export function findChromium(): string | undefined {
  const candidates = [
    process.env.CHROME_PATH,
    ...NAMES.map(onPath),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    join(process.env.PROGRAMFILES ?? '', 'Google/Chrome/Application/chrome.exe'),
    chromium.executablePath(),
  ];
  return candidates.find((path) => path !== undefined && existsSync(path));
}

/** Prefers the build with no windows at all, which opens a page sooner. */
export function findHeadlessChromium(): string | undefined {
  return (process.env.CHROME_PATH ? undefined : onPath('chromium-headless-shell')) ?? findChromium();
}

/** WebGL in software, so that the map draws with no graphics card. */
export const SOFTWARE_GL = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--disable-quic'];

/** WebGL through Mesa, on Linux. Unlike Chromium's own software, it keeps compiled shaders from one page to the next. */
export const MESA_GL = [
  '--use-gl=angle',
  '--use-angle=gl-egl',
  '--enable-gpu',
  '--ignore-gpu-blocklist',
  '--disable-quic',
];
