import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { agree, limitRow, runSightline, type Row } from './measure.ts';

const UNDER_DB = 2;

/** On a grid of 0.1° by 1°, and so much under S.580 at its worst. */
function fullPattern(): string {
  const rows = ['offAxisDeg,planeDeg,gainDbi'];
  for (let tenths = 0; tenths <= 1800; tenths++) {
    const envelopeDbi = Math.max(-14, Math.min(45, 29 - UNDER_DB - 25 * Math.log10(tenths / 10)));
    for (let planeDeg = 0; planeDeg < 360; planeDeg++)
      rows.push(`${tenths / 10},${planeDeg},${(envelopeDbi - (planeDeg % 3)).toFixed(3)}`);
  }
  return rows.join('\n');
}

/** Reading and judging it, as a whole command. */
export function patterns(folder: string): Row[] {
  const [pattern, answer] = [join(folder, 'pattern.csv'), join(folder, 'check.json')];
  writeFileSync(pattern, fullPattern());
  return ['shadow 40,10 --satellite 30E', 'envelope --latitudes 35,65'].map((asked) => {
    const words = asked.split(' ');
    const { timeMs } = runSightline([...words, '--mount', 'az-el', '--pattern', pattern, '-o', answer]);
    const { marginDb } = JSON.parse(readFileSync(answer, 'utf8')) as { marginDb: number };
    agree(Math.abs(marginDb - UNDER_DB) < 0.05, `a margin of ${marginDb} dB`);
    return limitRow(`\`${words[0]}\` with a pattern of 648,360 gains`, timeMs / 1000, 2, ' s');
  });
}
