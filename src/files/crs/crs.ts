// Coordinate systems, for every kind of file. proj4 is large, so load this module only by dynamic import.
import proj4 from 'proj4';
import { InputError, quoted } from '../../geodesy/input-error.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { codeIn, datumNamed, systemWithCode, type CodedSystem, type Datum } from './epsg.ts';

export interface Crs {
  readonly title: string;
  readonly isGeographic: boolean;
  /** Where the shift to WGS-84 is only approximate, or is missing. */
  readonly warnings: readonly string[];
  /** `x` is the easting or the longitude, whatever the system's official order. NaN where there is no such place. */
  toLatLon(x: number, y: number): LatLon;
  fromLatLon(position: LatLon): [x: number, y: number];
}

type Projection = InstanceType<typeof proj4.Proj>;

function projectionOf({ title, definition }: CodedSystem): Projection {
  try {
    return new proj4.Proj(definition);
  } catch (cause) {
    throw new InputError(`The coordinate system ${title} is not one that can be converted.`, { cause });
  }
}

function datumWarnings({ name, towgs84, accuracyM }: Datum, semiMajorM: number): string[] {
  const isShifted = /[1-9]/.test(towgs84 ?? '');
  if (!isShifted && Math.abs(semiMajorM - 6378137) < 2) return [];
  if (towgs84 === undefined)
    return [
      `No shift from the datum ${name} to WGS-84 is known, so positions may be off by hundreds of metres.`,
    ];
  if (accuracyM !== undefined && accuracyM <= 1) return [];
  const error = accuracyM === undefined ? 'several metres' : `about ${accuracyM} m`;
  return [`The shift from the datum ${name} to WGS-84 is approximate: positions may be off by ${error}.`];
}

function crsOf(system: CodedSystem): Crs {
  const projection = projectionOf(system);
  const { a, b } = projection.datum as { a: number; b: number };
  const { towgs84 } = system.datum;
  const shift = /[1-9]/.test(towgs84 ?? '') ? ` +towgs84=${towgs84}` : '';
  projection.datum = new proj4.Proj(`+proj=longlat +a=${a} +b=${b}${shift}`).datum;
  const converter = proj4(projection, new proj4.Proj('WGS84'));
  return {
    title: system.title,
    isGeographic: projection.names.includes('longlat'),
    warnings: datumWarnings(system.datum, a),
    toLatLon(x, y) {
      const [lon = NaN, lat = NaN] = converter.forward([x, y]);
      return { lat, lon };
    },
    fromLatLon: ({ lat, lon }) => converter.inverse<[number, number]>([lon, lat]),
  };
}

async function describedSystem(text: string): Promise<CodedSystem> {
  const names = [...text.matchAll(/(?:DATUM|GEOGCS)\["([^"]+)|\+datum=(\S+)/gi)].map(([, a, b]) => (a ?? b)!);
  const towgs84 = /towgs84[[=]([-\d.,e]+)/i.exec(text)?.[1];
  const name = names[0] ?? 'of this system';
  const datum = towgs84 ? { name, towgs84 } : ((await datumNamed(names)) ?? { name });
  return { title: /"([^"]+)"/.exec(text)?.[1] ?? text, definition: text, datum };
}

/** From `EPSG:32632`, a bare code, an OGC URN or URL, the WKT of a .prj file, or a proj4 string. */
export async function findCrs(text: string): Promise<Crs> {
  const trimmed = text.trim();
  const code = codeIn(trimmed);
  const system = code
    ? await systemWithCode(code)
    : /^\w+\s*\[|\+proj=/.test(trimmed) && (await describedSystem(trimmed));
  if (system) return crsOf(system);
  throw new InputError(
    `${quoted(trimmed)} is not a known coordinate system. Give a code such as EPSG:32632, or the text of a .prj file.`,
  );
}
