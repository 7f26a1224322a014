// Draws the installed app's icons from public/icon.svg. They are committed, so that building needs no browser.
// Run it after changing that file: npx tsx scripts/icons.ts
import { readFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { findChromium } from './chromium.ts';
import { ICONS } from './installable.ts';

/** A launcher may crop all but a circle of 80% of the width (Web Application Manifest, "Icon masks and safe zone"). */
const MASKABLE_SCALE = 0.68;

const svg = readFileSync('public/icon.svg', 'utf8');
const browser = await chromium.launch({ executablePath: findChromium() });
for (const { src, sidePx, purpose } of ICONS) {
  const page = await browser.newPage({ viewport: { width: sidePx, height: sidePx } });
  await page.setContent(`<body style="margin: 0">${svg}</body>`);
  if (purpose === 'maskable')
    await page.locator('svg').evaluate((icon, scale) => {
      icon.style.scale = String(scale);
      document.body.style.background = icon.querySelector('rect')!.getAttribute('fill')!;
    }, MASKABLE_SCALE);
  await page.screenshot({ path: `public/${src}`, omitBackground: true });
}
await browser.close();
