// The page of limits, from the constants that enforce them.
import { readdirSync, readFileSync } from 'node:fs';
import { LIMITS } from '../../src/files/source-file.ts';
import { formatNumber, formatTable } from './markdown.ts';

const SOURCES = readdirSync('src', { recursive: true, encoding: 'utf8' }).map(
  (path) => `src/${path.replaceAll('\\', '/')}`,
);

/** Reads a number from the source, since most limits are private to their module. `file` is the end of its path. */
function readConstant(file: string, name: string): number {
  const declaration = new RegExp(`^(?:export )?const ${name} = ([\\d_.e]+);`, 'm');
  const literals = SOURCES.filter((path) => path.endsWith(`/${file}.ts`)).flatMap(
    (path) => declaration.exec(readFileSync(path, 'utf8'))?.[1] ?? [],
  );
  if (literals.length !== 1)
    throw new Error(
      `${literals.length} files called ${file}.ts declare the number ${name}. Mend this script.`,
    );
  return Number(literals[0]!.replaceAll('_', ''));
}

const count = (file: string, name: string): string => formatNumber(readConstant(file, name));
const megabytes = (bytes: number): string => `${formatNumber(bytes / 1e6)} MB`;

// prettier-ignore
const FILES = [
  ['any file', `${megabytes(LIMITS.fileBytes)}, gunzipped too, or ${megabytes(LIMITS.unzippedBytes)} unzipped`],
  ['text, an ASCII grid, JSON, KML, GPX, all the documents of a KMZ, unzipped xlsx', megabytes(LIMITS.textBytes)],
  ['element sets as XML', megabytes(LIMITS.xmlBytes)],
  ['nesting', `${LIMITS.nesting} levels, and ${count('kmz', 'MAX_NESTED_ARCHIVES')} archives within a KMZ. XML may declare no entities`],
  ['rows of a table, fixes of an IGC log, features of a file or of all the layers that are read at once', formatNumber(LIMITS.rows)],
  ['a table’s text', `${formatNumber(LIMITS.lineCharacters)} characters to a line, ${count('table/reader', 'MAX_LINES_IN_A_CELL')} lines to a cell, and a header within its first ${count('table/layout', 'MAX_TITLE_LINES')} lines`],
  ['the layers of a file', count('layers', 'MAX_LAYERS')],
  ['the geometry of a GeoPackage’s layer', megabytes(readConstant('geopackage', 'MAX_GEOMETRY_BYTES'))],
  ['TopoJSON', `${count('topojson', 'MAX_POSITIONS')} positions, once its arcs are joined`],
  ['a polygon of Esri JSON with several outlines', `${count('esri-json', 'MAX_RING_TESTS')} for its holes times their vertices`],
  ['a flight plan', megabytes(readConstant('plan-files', 'MAX_BYTES'))],
  ['a route string', `${count('route-string', 'MAX_WORDS')} points and airways, and ${count('route-string', 'MAX_NAMESAKES')} navaids to an ident`],
  ['the text of a coordinate system', `${count('crs', 'MAX_CHARACTERS')} characters`],
  ['a GXT file', `${count('gxt-diagrams', 'MAX_LINES')} lines, ${count('gxt', 'MAX_DIAGRAMS')} diagrams, and ${count('gxt', 'MAX_CONTOURS')} contours and boresights to a diagram`],
  ['a list of satellites', count('satellite-list', 'MAX_SATELLITES')],
  ['an antenna pattern', `${count('samples', 'MAX_SAMPLES')} gains, at ${count('samples', 'MAX_RINGS')} off-axis angles`],
  ['procedures', `${count('record', 'MAX_RECORDS')} records for one airport`],
  ['a grid of terrain, before and after resampling', `${count('raster', 'MAX_SAMPLES')} samples`],
  ['a download of terrain', `${count('grid', 'MAX_DOWNLOAD_PLACES')} places at a time`],
];

// prettier-ignore
const RUNS = [
  ['pairs of a member and an area that holds it, in `within`', count('within', 'MAX_PAIRS')],
  ['the satellites of a constellation', count('orbiter', 'MAX_SATELLITES')],
  ['the steps of a study of `alpha`', count('alpha/input', 'MAX_STEPS')],
  ['the steps of an EPFD run', count('schedule', 'MAX_STEPS')],
  ['sun outages that a run could have', count('sun', 'MAX_OUTAGES')],
  ['look angles of `station`', count('station/size', 'MAX_LOOK_ANGLES')],
  ['look angles of `footprint`', count('look-angles', 'MAX_ROWS')],
  ['a comparison, which holds both results at once', `${count('compared-rows', 'MAX_COMPARED_ROWS')} rows on the first Earth, and ${count('route/size', 'MAX_COMPARED_KM')} km of routes`],
  ['a filter', `${count('grammar', 'MAX_CHARACTERS')} characters`],
  ['a workbook, which is made in memory', `${count('xlsx', 'MAX_CELLS')} cells. Use CSV for more`],
  ['a table of a GeoPackage', `${count('geopackage', 'MAX_COLUMNS')} columns`],
  ['a link', `${count('scenario-file', 'LONGEST_LINK')} characters, or ${count('share', 'LONGEST_FILTERED_LINK')} with only what passes the filters`],
];

// prettier-ignore
const SHOWN = [
  ['a file’s columns in a table', `the first ${count('file-columns', 'MAX_FILE_COLUMNS')}, with a warning. Features hold all of them`],
  ['the wedges of visible azimuth', `exported for up to ${count('view', 'MAX_WEDGES')} stations`],
  ['the overlaps of footprints', `counted in full for up to ${count('overlaps', 'MAX_COUNTED_IN_FULL')} satellites, and then as 1, 2, and 3 or more`],
  ['a column of text', `padded to ${count('text', 'MAX_COLUMN_CHARACTERS')} characters. A longer cell is written whole, and widens no other row`],
  ['the gap between two Earths', `measured for every line. The ${count('gap', 'MAX_FEATURES_KEPT')} widest are drawn and ${count('gap-plot', 'MAX_SERIES')} plotted. A route’s differences list it for the ${count('comparison', 'MAX_LISTED_GAPS')} widest legs`],
  ['the scatter plots of `accuracy`', `an even sample of ${count('all-pairs', 'MAX_PLOTTED_PAIRS')} pairs. Its figures use all`],
  ['a report’s tables', `${count('report/tables', 'MAX_ROWS')} rows and ${count('report/tables', 'MAX_FILE_COLUMNS')} of the file’s columns; ${count('report/tables', 'MAX_DIFFERENCES')} differences, the greatest of each quantity first`],
  ['a report’s plots', `an even sample of ${count('report/plots', 'MAX_DOTS')} dots in a series. A long line keeps its peaks and troughs`],
  ['names on the map', `of more than ${count('drawing', 'MAX_NAMED_POINTS')} points, only those near the view`],
  ['dragging on the map', `up to ${count('handles', 'MAX_HANDLES')} handles. In a longer list, select a member to drag it`],
  ['the app’s history', `${count('history.svelte', 'MAX_UNDO_STEPS')} steps of undo, and ${count('work-store', 'MAX_KEPT')} pieces of recent work`],
];

export function composeLimits(): string {
  return [
    '# Limits',
    '<!-- Written by `npm run reference`. Change scripts/reference/limits.ts, and not this page. -->',
    'Input past a limit is refused, with a message that gives the limit. [Fields](fields.md) has the range of each field, and the length of each list. `batch` streams text of any length.',
    '## Files',
    formatTable(['what', 'limit'], FILES),
    '## Runs and exports',
    formatTable(['what', 'limit'], RUNS),
    '## What is shown',
    'These refuse nothing.',
    formatTable(['what', 'limit'], SHOWN),
  ].join('\n\n');
}
