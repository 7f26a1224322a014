// Installs the packages if they are missing or out of date. Plain JavaScript, since it runs before anything else is there.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Sightline needs Node 20.19 or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
const isInstalled = ([path, { version, optional }]) =>
  path === '' ||
  optional ||
  (existsSync(`${path}/package.json`) && read(`${path}/package.json`).version === version);

if (!Object.entries(read('package-lock.json').packages).every(isInstalled)) {
  const { status } = spawnSync('npm ci --include=dev --no-audit --no-fund', {
    stdio: 'inherit',
    shell: true,
  });
  process.exit(status ?? 1);
}
