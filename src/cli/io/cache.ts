import * as fs from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { InputError, messageOf } from '../../base/input-error.ts';
import type { Cache } from '../../files/cache.ts';
import { fileError } from './files.ts';
import { writeWhole } from './whole-file.ts';

export function folderCache(): Cache {
  const { SIGHTLINE_CACHE, XDG_CACHE_HOME } = process.env;
  const folder = SIGHTLINE_CACHE ?? join(XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'sightline');
  return {
    get: (key) =>
      fs.promises.readFile(join(folder, key)).then(
        (bytes) => new Uint8Array(bytes),
        () => undefined,
      ),
    async set(key, bytes) {
      const path = join(folder, key);
      try {
        fs.mkdirSync(dirname(path), { recursive: true });
        await writeWhole(path, (write) => write(bytes));
      } catch (error) {
        const cause = messageOf(fileError(error, 'write', path));
        throw new InputError(`${cause} SIGHTLINE_CACHE names the folder for downloads.`);
      }
    },
  };
}
