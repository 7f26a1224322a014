// Formats that people have and that are not read. Each is refused by its name, with what to give instead.
import { InputError, quoted } from '../base/input-error.ts';
import type { SourceFile } from './source-file.ts';

const HEAD_BYTES = 2000;
const AS_GEOPACKAGE = 'Convert it to a GeoPackage or GeoJSON, as with ogr2ogr or QGIS.';
const AS_GPX = 'Export it as GPX, or convert it with GPSBabel.';
const UNPACK = 'Unpack it, and give the file inside.';

type Format = readonly [start: RegExp, title: string, advice: string, name?: RegExp];

/** Matches XML whose root, or first element after comments, has one of these names. */
const xmlRoot = (names: string): RegExp =>
  new RegExp(String.raw`^\s*(?:<[?!][^<>]*>\s*){0,9}<(?:\w+:)?(?:${names})[\s>]`);

/** Each is known by its first bytes, read as Latin-1. One with no mark of its own is known by its name too. */
// prettier-ignore
const FORMATS: readonly Format[] = [
  [/^PAR1[^ -~]/, 'a Parquet file', AS_GEOPACKAGE],
  [/^fgb[^ -~]fgb/, 'a FlatGeobuf file', AS_GEOPACKAGE],
  [/^\0\0\0.{3}OSMHeader/s, 'an OpenStreetMap extract', AS_GEOPACKAGE],
  [xmlRoot('osm'), 'an OpenStreetMap extract', AS_GEOPACKAGE],
  [xmlRoot('FeatureCollection'), 'a GML file', AS_GEOPACKAGE],
  [/^\s*(!table\s+!version|version +\d+\s+charset)\s/i, 'a MapInfo file', AS_GEOPACKAGE],
  [/^(\s*0\s+SECTION\s+2\s|AC10\d\d\0)/, 'an AutoCAD drawing', AS_GEOPACKAGE],
  [/^PK.{28}[ -~]{0,200}\.gdb\//s, 'a zipped file geodatabase', AS_GEOPACKAGE],
  [xmlRoot('qgis'), 'a QGIS project or style', 'Export the layers as a GeoPackage.'],
  [/^PK.{28}mimetypeapplication\/vnd\.oasis\.opendocument\.spreadsheet/s, 'an OpenDocument spreadsheet', 'Save it as xlsx or CSV.'],
  [/^\xd0\xcf\x11\xe0/, 'an old or encrypted Office file, such as an .xls', 'Save it as xlsx or CSV, with no password.'], // eslint-disable-line no-control-regex
  [/^\s*<(!doctype html|html[\s>])/i, 'a web page', 'Give the data itself, such as a CSV, GeoJSON or scenario file.'],
  [/^BEGIN:VCALENDAR/, 'a calendar', 'Open it in a calendar program.'],
  [/^%PDF-/, 'a PDF', 'Give the data as a table, such as CSV or xlsx.'],
  [/^(7z\xbc\xaf|Rar![^ -~])/, 'a 7-Zip or RAR archive', UNPACK],
  [/^(BZh\d1AY&SY|\xfd7zXZ|\(\xb5\/\xfd)/, 'a bzip2, xz or Zstandard file', UNPACK],
  [/^.{257}ustar[\0 ]/s, 'a tar archive', UNPACK],
  [/^.{8}\.FIT/s, 'a Garmin FIT file', AS_GPX, /\.fit$/i],
  [xmlRoot('TrainingCenterDatabase'), 'a Garmin TCX file', AS_GPX],
  [/^\$G[PN][A-Z]{3},/, 'an NMEA log', AS_GPX],
  [xmlRoot('LittleNavmap'), 'a Little Navmap plan', 'Export it as .fms, .fpl, .pln or GPX.'],
  [xmlRoot('VRTDataset'), 'a VRT, which only lists other files', 'Give those files, or make one GeoTIFF of it with gdal_translate.'],
  [/^(CDF[^ -~]\0|\x89HDF)/, 'a NetCDF or HDF file', 'Convert it to GeoTIFF, as with gdal_translate.'],
  [/^(SID|STAR|APPCH):\d{3},/, 'in X-Plane’s format of procedures', 'Give ARINC 424 records, such as the FAA’s file FAACIFP18.'],
  [/^\+{4}\s+1\s+\d+ +-?\d +[23] +\d+\s/m, 'a grid in GRASP’s .grd format', 'Export spherical cuts, as a .cut file.'],
  [/^(\s*-?[\d.,]+[ \t\r]*\n){20}/, 'in Radio Mobile’s format, which has no angles or peak gain', 'Give a Planet .msi, or a table of offAxisDeg, planeDeg and gainDbi.', /\.ant$/i],
];

export function refuseForeignFormat({ name, bytes }: SourceFile): void {
  const head = String.fromCharCode(...bytes.subarray(0, HEAD_BYTES)).replace(/^\xef\xbb\xbf/, '');
  const [, title, advice] =
    FORMATS.find(([start, , , named]) => (named?.test(name) ?? true) && start.test(head)) ?? [];
  if (title) throw new InputError(`${quoted(name)} is ${title}. That format is not read. ${advice}`);
}
