// The flags that bring in a file of places or routes.
import type { Command } from 'commander';
import { InputError } from '../../base/input-error.ts';
import type { HeightUse } from '../../engine/command-line.ts';
import { isShp } from '../../files/sidecars.ts';
import { METRES_PER, type LengthUnit } from '../../geodesy/lengths.ts';
import { withSource, type Imported } from '../../places/import/imported.ts';
import { groupCases } from '../../text/cases.ts';
import { counted } from '../../text/display.ts';
import { readSidecars, readSource } from './files.ts';
import { choiceOption, type Flags } from './flags.ts';
import { warn } from './terminal.ts';

export function addColumnOptions(command: Command): Command {
  return command
    .option('--lat-column <name>', 'a heading, or a number from 1')
    .option('--lon-column <name>', 'likewise')
    .option('--name-column <name>', 'likewise')
    .option('--height-column <name>', 'likewise')
    .addOption(choiceOption('--height-unit <unit>', 'for heights that do not say', Object.keys(METRES_PER)))
    .option('--encoding <name>', 'such as windows-1251, for text that is not Unicode')
    .option('--crs <system>', 'such as EPSG:32632, or a .prj, for a file that does not name its own')
    .option('--sheet <name>', 'the worksheet to read')
    .option('--layer <name>', 'the one layer to read, of a GeoPackage, TopoJSON or a zip of shapefiles');
}

export function addPlacesOptions(command: Command): Command {
  return addColumnOptions(
    command
      .optionsGroup('Places from a file:')
      .option(
        '--places <file>',
        'a table, GeoPackage, GeoJSON, a shapefile, KML, GPX, GXT, IGC or a flight plan',
      ),
  );
}

/** The value of `--crs`, or the text of the .prj that it names. */
export async function crsOf(flags: Flags): Promise<string | undefined> {
  const text = flags.text('crs');
  return text && /\.(prj|wkt)$/i.test(text) ? new TextDecoder().decode((await readSource(text)).bytes) : text;
}

export async function importFile(path: string, flags: Flags, use: HeightUse): Promise<Imported> {
  const heights = use !== 'if-chosen' ? use : flags.has('heightColumn') ? 'needed' : 'unused';
  const { readPlaces } = await import('../../places/import/read.ts');
  const file = await readSource(path);
  const read = await readPlaces(file, {
    latColumn: flags.text('latColumn'),
    lonColumn: flags.text('lonColumn'),
    nameColumn: flags.text('nameColumn'),
    heightColumn: heights === 'unused' ? '' : flags.text('heightColumn'),
    heightUnit: flags.text<LengthUnit>('heightUnit'),
    angleColumn: flags.text('minElevationColumn'),
    encoding: flags.text('encoding'),
    crs: await crsOf(flags),
    sheet: flags.text('sheet'),
    layer: flags.text('layer'),
    beside: isShp(file) ? await readSidecars(path, file) : undefined,
  });
  const imported = withSource(read, file.name);
  const doubt = imported.type === 'places' ? imported.heightDoubt : undefined;
  if (doubt && heights === 'needed') throw new InputError(doubt.sentence, { fields: doubt.fields });
  for (const message of imported.warnings) warn(message);
  if (doubt && heights !== 'if-clear') warn(`${doubt.message} They are not used.`);
  const cases = imported.problems.map((problem) => ({
    subject: `${problem.unit ?? 'Line'} ${problem.line}`,
    message: problem.cause,
  }));
  for (const { count, text } of groupCases(cases))
    warn(`Left out: ${counted(count, 'record')} of ${file.name}. ${text}`);
  if (imported.type === 'routes' || heights !== 'unused') return imported;
  return {
    ...imported,
    places: imported.places.map((place) =>
      place.heightM === undefined ? place : { ...place, heightM: undefined },
    ),
  };
}
