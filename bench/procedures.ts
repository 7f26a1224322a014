import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { EXAMPLE_LINES } from '../src/procedures/example.ts';
import { limitRow, runSightline, type Row } from './measure.ts';

const RECORDS = 400_000;

/** The made-up example, repeated under other airports' codes until it is the size of the FAA's file. */
function fullSizeFile(): Uint8Array {
  const [header, ...records] = EXAMPLE_LINES;
  const copies = Array.from({ length: Math.ceil(RECORDS / records.length) }, (_, index) => {
    const code = index.toString(36).toUpperCase().padEnd(4);
    return records.join('\r\n').replace(/ZZZZ|MUP /g, code);
  });
  return new TextEncoder().encode([header, ...copies, ...records, ''].join('\r\n'));
}

/** Opening the file and drawing its last approach, as a whole command. */
export function procedures(folder: string): Row[] {
  const bytes = fullSizeFile();
  const files = { 'records.txt': bytes, 'records.zip': zipSync({ RECORDS: bytes }) };
  return Object.entries(files).flatMap(([name, content]) => {
    writeFileSync(join(folder, name), content);
    const { timeMs, peakMb } = runSightline(['approach', 'ZZZZ/R09', '--procedures', join(folder, name)]);
    const job = `\`approach\`, from ${RECORDS.toLocaleString('en')} records${name.endsWith('zip') ? ', zipped' : ''}`;
    return [limitRow(`${job}: time`, timeMs / 1000, 3, ' s'), limitRow(`${job}: memory`, peakMb, 400, ' MB')];
  });
}
