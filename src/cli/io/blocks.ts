// A result takes several times the memory of its input, so a long one is computed and written a block at a time.
import type { Input, Kind } from '../../analyses/registry.ts';
import type { Blocks } from '../../engine/command-line.ts';
import type { Writer } from '../../export/writer.ts';
import { analyse, type Result } from '../../scenario/analyse.ts';
import type { Flags } from './flags.ts';
import { writeOutput } from './output.ts';
import { formatOf, optionsOf } from './report.ts';
import { warn } from './terminal.ts';

export function canWriteInBlocks(flags: Flags): boolean {
  return (
    ['geojson', 'csv'].includes(formatOf(flags)) &&
    !['compare', 'select', 'table', 'where', 'colourBy', 'sizeBy', 'labelBy'].some((name) => flags.has(name))
  );
}

async function writerOf(frame: Result, flags: Flags): Promise<Writer> {
  return formatOf(flags) === 'csv'
    ? (await import('../../export/csv.ts')).csvWriter(frame)
    : (await import('../../export/geojson.ts')).geoJsonWriter([frame]);
}

export async function reportInBlocks(kind: Kind, input: Input, blocks: Blocks, flags: Flags): Promise<void> {
  const options = { ...optionsOf(flags), isTabular: formatOf(flags) === 'csv' };
  // A result for a few samples gives the writer its columns and header. It records the whole input.
  const frame = { ...(await analyse(kind, blocks.samples as Input, options)), input };
  const writer = await writerOf(frame, flags);
  async function* pieces(): AsyncGenerator<string> {
    yield writer.head;
    for (const block of blocks.inputs())
      yield [...writer.body(await analyse(kind, block as Input, options), frame.tables[0]!.rows.length)].join(
        '',
      );
    yield writer.tail;
  }
  await writeOutput(flags.text('output'), pieces(), flags.has('bom'));
  for (const warning of frame.warnings) warn(warning);
}
