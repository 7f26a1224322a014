import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** One folder for everything that the tests write. */
export default function setup() {
  const folder = (process.env.SIGHTLINE_TEST_FOLDER = mkdtempSync(join(tmpdir(), 'sightline-test-')));
  return () => rmSync(folder, { recursive: true, force: true });
}
