// UTM, UPS and MGRS, on WGS-84. The letters are those of NGA.STND.0037.
import proj4 from 'proj4';
import { InputError, quoted } from '../base/input-error.ts';
import type { LatLon } from '../geodesy/position.ts';
import { formatPosition } from '../text/display.ts';
import { MGRS, UPS, UTM, UTM_ZONE_LAST } from './grid-forms.ts';

const BANDS = 'CDEFGHJKLMNPQRSTUVWX';
const COLUMNS = ['ABCDEFGH', 'JKLMNPQR', 'STUVWXYZ'];
const ROWS = 'ABCDEFGHJKLMNPQRSTUV';
const SQUARE_M = 100_000;
/** Each half of a polar cap: its column letters, and the easting of the first in squares. */
const POLAR_COLUMNS: Record<string, [letters: string, first: number]> = {
  A: ['JKLPQRSTUXYZ', 8],
  B: ['ABCFGHJKLPQR', 20],
  Y: ['RSTUXYZ', 13],
  Z: ['ABCFGHJ', 20],
};
const POLAR_ROWS = { north: ['ABCDEFGHJKLMNP', 13], south: ['ABCDEFGHJKLMNPQRSTUVWXYZ', 8] } as const;
/** A square that straddles the edge of a band may be written with either letter. */
const BAND_MARGIN_DEG = 1;

/** `zone` is undefined for UPS. It calls proj4 directly, since `findCrs` would load the whole EPSG table. */
function unproject(zone: number | undefined, isNorth: boolean, x: number, y: number): LatLon {
  const definition = zone
    ? `+proj=utm +zone=${zone}${isNorth ? '' : ' +south'}`
    : `+proj=stere +lat_0=${isNorth ? 90 : -90} +lon_0=0 +k=0.994 +x_0=2000000 +y_0=2000000`;
  const [lon, lat] = proj4(`${definition} +datum=WGS84`).inverse<[number, number]>([x, y]);
  return { lat, lon };
}

function isInBand({ lat }: LatLon, band: string): boolean {
  const southDeg = 8 * BANDS.indexOf(band) - 80;
  return lat > southDeg - BAND_MARGIN_DEG && lat < southDeg + (band === 'X' ? 12 : 8) + BAND_MARGIN_DEG;
}

function refusal(text: string, grid: string, fault: string): InputError {
  return new InputError(
    `${quoted(text)} is not a position in ${grid}: ${fault}. Check it against its source.`,
  );
}

function requireZone(text: string, grid: string, zone: number): void {
  if (zone < 1 || zone > 60) throw refusal(text, grid, `there is no zone ${zone}`);
}

function readUtm(text: string, [zoneText, written, easting, northing]: string[]): LatLon {
  const [zone, x, y] = [Number(zoneText), Number(easting), Number(northing)];
  const letter = written?.toUpperCase();
  requireZone(text, 'UTM', zone);
  if (x < SQUARE_M || x > 9 * SQUARE_M || y > 100 * SQUARE_M)
    throw refusal(text, 'UTM', 'eastings run from 100000 to 900000 m, and northings up to 10000000 m');
  const [north, south] = [unproject(zone, true, x, y), unproject(zone, false, x, y)];
  // S is both the southern hemisphere and the band from 32°N to 40°N. N is north either way.
  if (!letter || (letter === 'S' && north.lat > 31.99 && north.lat < 40.01)) {
    const cause = letter ? 'S may be the hemisphere or the latitude band' : 'it names no hemisphere';
    throw new InputError(
      `${quoted(text)} can be read in more than one way: ${cause}. Write "${zone} north" for ${formatPosition(north)}, or "${zone} south" for ${formatPosition(south)}.`,
    );
  }
  const isHemisphere = ['N', 'NORTH', 'S', 'SOUTH'].includes(letter);
  if (!isHemisphere && !BANDS.includes(letter)) throw refusal(text, 'UTM', `there is no band ${letter}`);
  const isNorth = isHemisphere ? letter.startsWith('N') : letter > 'M';
  if (isNorth ? y > 96 * SQUARE_M : y < 9 * SQUARE_M) throw refusal(text, 'UTM', 'it is too near the pole');
  const position = isNorth ? north : south;
  if (isHemisphere || isInBand(position, letter)) return position;
  throw refusal(text, 'UTM', `its northing is not in band ${letter}`);
}

function readUps(text: string, [letter = '', easting, northing]: string[]): LatLon {
  const isNorth = /^[NYZ]/i.test(letter);
  const [x, y] = [Number(easting), Number(northing)];
  if (Math.max(Math.abs(x - 2e6), Math.abs(y - 2e6)) > (isNorth ? 8 : 13) * SQUARE_M)
    throw refusal(text, 'UPS', 'it is too far from the pole');
  return unproject(undefined, isNorth, x, y);
}

/** The centre of the square that the reference names. */
function readMgrs(text: string, parts: string[]): LatLon {
  const [zoneText, band = '', column = '', row = '', digits = ''] = parts;
  const [east = '', north = ''] = digits.includes(' ')
    ? digits.split(' ')
    : [digits.slice(0, digits.length / 2), digits.slice(digits.length >> 1)];
  if (east.length !== north.length)
    throw refusal(text, 'MGRS', 'its easting and northing need as many digits as each other');
  const noSquare = refusal(text, 'MGRS', `${zoneText ?? ''}${band} has no square ${column}${row}`);
  function metres(letters: string, letter: string, first: number, within: string): number {
    if (!letters.includes(letter)) throw noSquare;
    return SQUARE_M * (first + letters.indexOf(letter) + (Number(within) + 0.5) / 10 ** within.length);
  }
  if (zoneText === undefined) {
    const [columns, firstColumn] = POLAR_COLUMNS[band]!;
    const [rows, firstRow] = POLAR_ROWS[band > 'M' ? 'north' : 'south'];
    const x = metres(columns, column, firstColumn, east);
    return unproject(undefined, band > 'M', x, metres(rows, row, firstRow, north));
  }
  const zone = Number(zoneText);
  requireZone(text, 'MGRS', zone);
  if (!BANDS.includes(band)) throw noSquare;
  const x = metres(COLUMNS[(zone - 1) % 3]!, column, 1, east);
  // Row letters are offset by five in even zones, and repeat every 2,000 km. The latitude band picks the repeat.
  const cycleM = ROWS.length * SQUARE_M;
  for (let y = metres(ROWS, row, zone % 2 ? 0 : 15, north) % cycleM; y < 100 * SQUARE_M; y += cycleM) {
    const position = unproject(zone, band > 'M', x, y);
    if (isInBand(position, band)) return position;
  }
  throw noSquare;
}

/** For text in one of the forms of UTM, UPS or MGRS. */
export function readGridReference(text: string): LatLon {
  const parts = (form: RegExp): string[] | undefined => form.exec(text.toUpperCase())?.slice(1);
  const zoneLast = parts(UTM_ZONE_LAST);
  const utm = parts(UTM) ?? (zoneLast && [...zoneLast.slice(2), ...zoneLast.slice(0, 2)]);
  if (utm) return readUtm(text, utm);
  const ups = parts(UPS);
  return ups ? readUps(text, ups) : readMgrs(text, parts(MGRS)!);
}
