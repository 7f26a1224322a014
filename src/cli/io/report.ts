import type { Command } from 'commander';
import { extname } from 'node:path';
import { messageOf } from '../../base/input-error.ts';
import { UsageError } from '../../engine/input/usage-error.ts';
import { parsePaper } from '../../export/report/paper.ts';
import { textChunks } from '../../export/writer.ts';
import { getEarth } from '../../geodesy/earth-models.ts';
import type { Options, Result } from '../../scenario/analyse.ts';
import { UNIT_SYSTEMS, type Units } from '../../text/display.ts';
import { choiceOption, type Flags } from './flags.ts';
import { writeOutput } from './output.ts';
import { warn, warningsSoFar } from './terminal.ts';
import { resultText } from './text.ts';

const FORMATS = ['text', 'json', 'geojson', 'csv', 'kml', 'xlsx', 'html', 'ics', 'gpkg', 'svg'] as const;
type OutputFormat = (typeof FORMATS)[number];

/** The formats that each flag is for. */
const FORMATS_OF_FLAG: Readonly<Record<string, readonly OutputFormat[]>> = {
  title: ['html', 'svg'],
  brief: ['html'],
  extent: ['svg', 'html'],
  size: ['svg'],
  bom: ['csv'],
};

export const BOM_HELP = 'start a CSV file with a byte-order mark, for Excel';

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
        'text by default; html is a report to print, svg a map sheet, and ics a calendar',
        FORMATS,
      ),
    )
    .option('--table <id>', 'the table to write as CSV (default: the first) or as xlsx (default: all)')
    .option('--bom', BOM_HELP)
    .option('--title <text>', 'of a report or a map sheet')
    .option('--brief', 'a report of one page')
    .option('--size <paper>', 'of a map sheet: 297x210mm (default), A3, "Letter portrait"')
    .option(
      '--extent <area>',
      'of a sheet or a brief: a place, country, state, layer or west,south,east,north',
    )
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
  const name =
    { '': flags.has('table') || flags.has('bom') ? 'csv' : 'text', txt: 'text', htm: 'html' }[extension] ??
    extension;
  const implied = FORMATS.find((format) => format === name);
  const format = flags.text<OutputFormat>('format') ?? implied;
  if (!format)
    throw new UsageError(
      `The format of "${path}" is not known. End it in .geojson, .gpkg, .json, .csv, .kml, .xlsx, .html, .svg, .ics or .txt, or give --format.`,
    );
  if (format === 'xlsx' && ['', '-'].includes(path) && process.stdout.isTTY)
    throw new UsageError('A workbook cannot be shown in a terminal. Give a file, as in -o tables.xlsx.');
  if (format === 'gpkg' && ['', '-'].includes(path) && process.stdout.isTTY)
    throw new UsageError('A GeoPackage cannot be shown in a terminal. Give a file, as in -o study.gpkg.');
  for (const [flag, formats] of Object.entries(FORMATS_OF_FLAG))
    if (flags.has(flag) && !formats.includes(format))
      throw new UsageError(
        `--${flag} is for ${formats.join(' and ')}, and the output is ${format}. Give a file such as -o out.${formats[0]}.`,
      );
  if (format === 'html' && flags.has('extent') && !flags.has('brief'))
    throw new UsageError('A full report frames each of its maps itself. Add --brief, or leave out --extent.');
  flags.parsed('size', parsePaper);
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
  const page = { title: flags.text('title'), extent: flags.text('extent'), onWarning: warn };
  switch (format) {
    case 'gpkg':
      return (await import('../../export/geopackage.ts')).toGeoPackage(results);
    case 'svg':
      return [
        await (await import('./html.ts')).toMapSheet(results, units, { ...page, size: flags.text('size') }),
      ];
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
      return [
        await (
          await import('./html.ts')
        ).toReport(withReadingWarnings(results), units, { ...page, brief: flags.has('brief') }),
      ];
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
  await writeOutput(flags.text('output'), pieces, flags.has('bom'));
  // Text output includes the notes. In any other format a guess could go unseen, so it is printed as a warning.
  const guesses =
    format === 'text' ? [] : results.flatMap(({ notes }) => notes.filter(({ level }) => level === 'guess'));
  for (const warning of new Set([
    ...guesses.map(({ text }) => text),
    ...results.flatMap(({ warnings }) => warnings),
  ]))
    warn(warning);
}
