import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { run } from './command.ts';

export function blocksOf(path) {
  return [...readFileSync(path, 'utf8').matchAll(/^```(\w+)(?: file=(\S+))?\n([^]*?)^```/gm)].map(
    ([, language, file, text]) => ({ language, file, text }),
  );
}

const squeezed = (text) => text.replace(/ +/g, ' ').trim();

/** Each `$ sightline` line must succeed and print the lines below it. Each script must print what its arrows say. */
export async function expectExamples(path, folder, command) {
  let count = 0;
  for (const [index, { language, file, text }] of blocksOf(path).entries()) {
    if (file) writeFileSync(join(folder, file), text);
    if (language === 'js') {
      writeFileSync(join(folder, `example${index}.mjs`), text);
      const printed = [...text.matchAll(/\/\/ → (.*)/g)].map((match) => `${match[1]}\n`).join('');
      expect(await run(process.execPath, [`example${index}.mjs`], { cwd: folder })).toEqual({
        status: 0,
        stdout: printed,
        stderr: '',
      });
      count++;
    }
    for (const example of language === 'console' ? text.split(/^\$ sightline /m).slice(1) : []) {
      const [line, ...printed] = example.trimEnd().split('\n');
      const args = line.match(/"[^"]*"|\S+/g).map((arg) => arg.replaceAll('"', ''));
      const { status, stdout, stderr } = await run(process.execPath, [command, ...args], { cwd: folder });
      expect(status, `${line}\n${stderr}`).toBe(0);
      for (const expected of printed) expect.soft(squeezed(stdout), line).toContain(squeezed(expected));
      count++;
    }
  }
  return count;
}
