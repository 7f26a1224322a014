import { spawnSync } from 'node:child_process';
import { findChromium, onPath } from './chromium.ts';

function run(command: string, args: string[]): boolean {
  return (
    spawnSync(command, args, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } })
      .status === 0
  );
}

const debianPackages = [
  ...(findChromium() ? [] : ['chromium', 'fonts-dejavu-core']),
  ...(onPath('ogrinfo') ? [] : ['gdal-bin']),
];
if (debianPackages.length > 0 && process.getuid?.() === 0 && onPath('apt-get')) {
  run('apt-get', ['update', '-qq']);
  run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...debianPackages]);
}
if (!findChromium()) run(process.execPath, ['node_modules/playwright-core/cli.js', 'install', 'chromium']);
if (!findChromium()) {
  console.error('The browser tests need Chrome or Chromium. Install one, or set CHROME_PATH.');
  process.exit(1);
}
if (!onPath('ogrinfo'))
  console.error('GDAL is not installed, so the tests that read our exports with it will be skipped.');
