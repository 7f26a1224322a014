import { spawnSync } from 'node:child_process';
import { findChromium, onPath } from './chromium.ts';

function run(command: string, args: string[]): boolean {
  return (
    spawnSync(command, args, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } })
      .status === 0
  );
}

/** The browser tests run without these, but take twice as long. */
const QUICK_BROWSER = ['chromium-headless-shell', 'libegl1', 'libgles2', 'libgl1-mesa-dri'];

// Each group is installed alone, so that one which a system lacks does not stop the others.
const missing = [
  ...(findChromium() ? [] : [['chromium', 'fonts-dejavu-core']]),
  ...(onPath('chromium-headless-shell') ? [] : [QUICK_BROWSER]),
  ...(onPath('ogrinfo') ? [] : [['gdal-bin']]),
];
if (missing.length > 0 && process.getuid?.() === 0 && onPath('apt-get')) {
  run('apt-get', ['update', '-qq']);
  for (const packages of missing)
    run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages]);
}
if (!findChromium()) run(process.execPath, ['node_modules/playwright-core/cli.js', 'install', 'chromium']);
if (!findChromium()) {
  console.error('The browser tests need Chrome or Chromium. Install one, or set CHROME_PATH.');
  process.exit(1);
}
if (!onPath('ogrinfo'))
  console.error('GDAL is not installed, so the tests that read our exports with it will be skipped.');
