import type { Command } from 'commander';
import { extname } from 'node:path';
import { messageOf } from '../../base/input-error.ts';
import { UsageError } from '../../engine/input/usage-error.ts';
import { textChunks } from '../../export/writer.ts';
import { getEarth } from '../../geodesy/earth-models.ts';
import type { Options, Result } from '../../scenario/analyse.ts';
import { UNIT_SYSTEMS, type Units } from '../../text/display.ts';
import { choiceOption, type Flags } from './flags.ts';
import { writeOutput } from './output.ts';
import { warn, warningsSoFar } from './terminal.ts';
import { resultText } from './text.ts';

const FORMATS = ['text', 'json', 'geojson', 'csv', 'kml', 'xlsx', 'html', 'ics'] as const;
type OutputFormat = (typeof FORMATS)[number];

export const EARTH_HELP =
  'wgs84 (default), vincenty, sphere, terps, itu, etsi, sphere:<length> or ellipsoid:<length>,<flattening>';

export function addReportOptions(command: Command): Command {
  return command
    .optionsGroup('Common options:')
    .option('--earth <earth>', EARTH_HELP)
    .option('--compare <earth>', 'run on a second Earth too, and show the differences')
    .addOption(choiceOption('--units <units>', 'for text and for the report (default: km)', UNIT_SYSTEMS))
    .option('--tolerance <length>', 'how far drawn geometry may stray from the true curve')
    .addOption(
      choiceOption(
        '--format <format>',
        'text by default; html is a report to print, and ics a calendar',
        FORMATS,
      ),
    )
    .option('--table <id>', 'the table to write as CSV (default: the first) or as xlsx (default: all)')
    .option('-o, --output <file>', 'write to a file, in the format of its extension');
}

export function earthName(flags: Flags, name: 'earth' | 'compare'): string | undefined {
  try {
    return flags.parsed(name, getEarth)?.name;
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
}

export function optionsOf(flags: Flags): Options {
  return {
    earth: earthName(flags, 'earth'),
    compare: earthName(flags, 'compare'),
    toleranceM: flags.length('tolerance', 'm'),
  };
}

export function formatOf(flags: Flags): OutputFormat {
  const path = flags.text('output') ?? '';
  const extension = extname(path).slice(1).toLowerCase();
  const name = { '': flags.has('table') ? 'csv' : 'text', txt: 'text', htm: 'html' }[extension] ?? extension;
  const implied = FORMATS.find((format) => format === name);
  const format = flags.text<OutputFormat>('format') ?? implied;
  if (!format)
    throw new UsageError(
      `The format of "${path}" is not known. End it in .geojson, .json, .csv, .kml, .xlsx, .html, .ics or .txt, or give --format.`,
    );
  if (format === 'xlsx' && ['', '-'].includes(path) && process.stdout.isTTY)
    throw new UsageError('A workbook cannot be shown in a terminal. Give a file, as in -o tables.xlsx.');
  return format;
}

function withReadingWarnings(results: readonly Result[]): Result[] {
  return results.map((result) => ({ ...result, warnings: [...warningsSoFar(), ...result.warnings] }));
}

/** With an empty line between each two. */
function* separated(texts: readonly Iterable<string>[]): Iterable<string> {
  for (const [index, text] of texts.entries()) {
    if (index > 0) yield '\n';
    yield* text;
  }
}

async function piecesOf(
  results: readonly Result[],
  format: OutputFormat,
  flags: Flags,
  units: Units,
): Promise<Iterable<string> | Uint8Array> {
  switch (format) {
    case 'geojson':
      return (await import('../../export/geojson.ts')).geoJsonText(results);
    case 'kml':
      return (await import('../../export/kml.ts')).kmlText(results);
    case 'ics':
      return (await import('../../export/calendar.ts')).calendarText(results);
    case 'csv': {
      const { csvWriter } = await import('../../export/csv.ts');
      return separated(results.map((result) => textChunks(csvWriter(result, flags.text('table')), [result])));
    }
    case 'xlsx':
      return (await import('../../export/xlsx.ts')).toXlsx(withReadingWarnings(results), flags.text('table'));
    case 'html':
      return [await (await import('./html.ts')).toReport(withReadingWarnings(results), units)];
    case 'json': {
      const { jsonText, toJson } = await import('../../export/json.ts');
      const all = results.map(toJson);
      return jsonText(all.length === 1 && results[0]!.name === undefined ? all[0] : all);
    }
    case 'text':
      return separated(results.map((result) => resultText(result, units)));
  }
}

export async function report(
  results: readonly Result[],
  flags: Flags,
  defaultUnits: Units = 'km',
): Promise<void> {
  const format = formatOf(flags);
  const pieces = await piecesOf(results, format, flags, flags.text<Units>('units') ?? defaultUnits);
  await writeOutput(flags.text('output'), pieces);
  // Text output includes the notes. In any other format a guess could go unseen, so it is printed as a warning.
  const guesses =
    format === 'text' ? [] : results.flatMap(({ notes }) => notes.filter(({ level }) => level === 'guess'));
  for (const warning of new Set([
    ...guesses.map(({ text }) => text),
    ...results.flatMap(({ warnings }) => warnings),
  ]))
    warn(warning);
}
