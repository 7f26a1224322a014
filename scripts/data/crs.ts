// Reduces epsg-index to rows for src/files/crs/epsg.ts.
import { createRequire } from 'node:module';
import proj4 from 'proj4';
import { supersededEsriCodes } from './esri-codes.ts';

interface Entry {
  code: string;
  kind: string;
  name: string;
  wkt: string | null;
  proj4: string | null;
  unit: string | null;
  bbox: [north: number, west: number, south: number, east: number] | null;
}

type Shift = readonly [towgs84: string | null, accuracyM?: number];

const KINDS = ['CRS-PROJCRS', 'CRS-GEOGCRS', 'CRS-GEOG3DCRS', 'CRS-COMPOUNDCRS'];
/** The index leaves out which way their axes run, or their shift. */
const INCOMPLETE = /Gusterberg|St\. Stephen|Xrail/;

const INDEX = Object.values(createRequire(import.meta.url)('epsg-index/all.json') as Record<string, Entry>);
const GEOGRAPHIC_CODES = new Map(
  INDEX.filter(({ kind }) => kind === 'CRS-GEOGCRS').map(({ name, code }) => [name, code]),
);

/** Helmert shifts from the EPSG dataset for the old datums in most use, with the error to expect of each. */
const SHIFTS: Readonly<Record<string, Shift>> = {
  NAD27: ['-8,160,176'],
  OSGB36: ['446.448,-125.157,542.06,0.15,0.247,0.842,-20.489', 5],
  DHDN: ['598.1,73.7,418.2,0.202,0.045,-2.455,6.7', 3],
  NZGD49: ['59.47,-5.04,187.44,0.47,-0.1,1.024,-4.5993', 4],
  AGD84: ['-117.763,-51.51,139.061,0.292,0.443,0.277,-0.191', 3],
  ED50: ['-87,-98,-121', 10],
  NTF: ['-168,-60,320', 5],
  'Bogota 1975': ['307,304,-318'],
  CH1903: ['674.374,15.056,405.346', 2],
  'CH1903+': ['674.374,15.056,405.346', 1],
  'IG05 Intermediate CRS': ['-48,55,52', 10],
  'IG05/12 Intermediate CRS': ['-48,55,52', 10],
  // EPSG gives these two about a local pivot. They are restated about the Earth's centre.
  'Korean 1985': ['-114.62,475.963,675.018,1.162,-2.347,-1.592,6.342', 1],
  'Macao 1920': ['-163.613,-315.803,-193.959,34.079,-76.126,-32.66,6.096', 1],
  Amersfoort: ['565.4171,50.3319,465.5524,-0.398957,0.343988,-1.8774,4.0725', 1],
};

/** proj4's own table comes before the index, many of whose rotations have the wrong sign or unit. */
function shiftOf(baseName: string, definition: string): Shift {
  // A prime meridian makes no difference to the shift.
  const name = baseName.replace(/ \((Paris|Bern|Ferro|Oslo|Rome|Jakarta|Lisbon|Bogota|Brussels)\)$/, '');
  if (SHIFTS[name]) return SHIFTS[name];
  const known = new proj4.Proj(`+proj=longlat +datum=EPSG_${GEOGRAPHIC_CODES.get(name)}`) as {
    datum_params?: string[];
  };
  const indexed = /towgs84=(\S+)/.exec(definition)?.[1];
  const isTranslation = /^[^,]+,[^,]+,[^,]+(,0)*$/.test(indexed ?? '');
  return [known.datum_params?.join(',') ?? (isTranslation ? indexed! : null)];
}

function rowOf({ code, name, wkt, proj4: given, unit, bbox }: Entry): (string | number | null)[] {
  const baseName = /GEOGCS\["([^"]+)/.exec(wkt ?? '')?.[1] ?? name.split(/ [/+] /)[0]!;
  const datumName = /DATUM\["([^"]+)/.exec(wkt ?? '')?.[1] ?? '';
  const [towgs84, accuracyM = null] = shiftOf(baseName, given!);
  const definition = given!.replace(
    / \+(nadgrids=("[^"]*"|[^@]\S*)|(towgs84|type|geoidgrids|geoid_crs)=\S+|no_defs|wktext)/g,
    '',
  );
  // proj4 takes every angle as degrees, so these are marked for refusal.
  const mark = /=longlat/.test(definition) && /"grad/i.test(`"${unit} ${wkt}`) ? ' +units=grad' : '';
  return [code, name, definition + mark, baseName, datumName, towgs84, accuracyM, bbox?.join(',') ?? null];
}

export function crsRows(): (string | number | null)[][] {
  const rows = INDEX.filter(
    (entry) => KINDS.includes(entry.kind) && entry.proj4 && !INCOMPLETE.test(entry.name),
  ).map(rowOf);
  // A row of two fields sends a code on to another.
  return [...rows, ...supersededEsriCodes()];
}
