// Small files of the project's own, made on the spot.
import { encode } from 'fast-png';
import { strToU8, zipSync } from 'fflate';

function withChecksum(line) {
  return (
    line +
    ([...line].reduce((sum, character) => sum + (character === '-' ? 1 : Number(character) || 0), 0) % 10)
  );
}

export function tle({
  name = 'TESTSAT',
  id = '12345',
  inclination = 53,
  node = 120,
  anomaly = 200,
  motion = 15.06,
  eccentricity = '0001500',
  drag = ' 10000-3',
} = {}) {
  const angle = (degrees) => degrees.toFixed(4).padStart(8);
  const first = `1 ${id}U 26001A   26117.50000000  .00001000  00000+0 ${drag} 0  999`;
  const second = `2 ${id} ${angle(inclination)} ${angle(node)} ${eccentricity}  90.0000 ${angle(anomaly)} ${motion.toFixed(8).padStart(11)}    1`;
  return `${name ? `${name}\n` : ''}${withChecksum(first)}\n${withChecksum(second)}\n`;
}

/** The same orbit as `tle()`. */
export const OMM = {
  OBJECT_NAME: 'TESTSAT',
  EPOCH: '2026-04-27T12:00:00.000000',
  MEAN_MOTION: 15.06,
  ECCENTRICITY: 0.00015,
  INCLINATION: 53,
  RA_OF_ASC_NODE: 120,
  ARG_OF_PERICENTER: 90,
  MEAN_ANOMALY: 200,
  NORAD_CAT_ID: 12345,
  BSTAR: 0.0001,
};

/** A 3-arc-second SRTM tile whose south-west corner is given. */
export function srtmTile(south, west, heightAt) {
  const bytes = Buffer.alloc(2 * 1201 * 1201);
  for (let index = 0; index < 1201 * 1201; index++) {
    bytes.writeInt16BE(
      Math.round(heightAt(south + 1 - Math.floor(index / 1201) / 1200, west + (index % 1201) / 1200)),
      2 * index,
    );
  }
  return bytes;
}

export function terrariumTile(path, heightAt) {
  const [zoom, x, y] = path
    .match(/(\d+)\/(\d+)\/(\d+)\.png/)
    .slice(1)
    .map(Number);
  const data = new Uint8Array(3 * 256 * 256);
  for (let pixel = 0; pixel < 256 * 256; pixel++) {
    const lon = ((x + ((pixel % 256) + 0.5) / 256) / 2 ** zoom) * 360 - 180;
    const lat =
      (Math.atan(Math.sinh(Math.PI * (1 - (2 * (y + ((pixel >> 8) + 0.5) / 256)) / 2 ** zoom))) * 180) /
      Math.PI;
    const value = heightAt(lat, lon) + 32_768;
    data.set([value / 256, value % 256, (value % 1) * 256], 3 * pixel);
  }
  return encode({ data, width: 256, height: 256, channels: 3 }, { zlib: { level: 1 } });
}

export function xlsx(rows) {
  const cell = (value, column, row) => {
    const place = `r="${'ABCDEFGH'[column]}${row + 1}"`;
    return typeof value === 'number'
      ? `<c ${place}><v>${value}</v></c>`
      : `<c ${place} t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
  const relations = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const parts = {
    'xl/workbook.xml': `<workbook ${main} xmlns:r="${relations}"><sheets><sheet name="Sites" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="rId1" Type="${relations}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
    'xl/worksheets/sheet1.xml': `<worksheet ${main}><sheetData>${rows.map((cells, row) => `<row r="${row + 1}">${cells.map((value, column) => cell(value, column, row)).join('')}</row>`).join('')}</sheetData></worksheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}

export const SITES = [
  ['Name', 'Latitude', 'Longitude', 'Height (m)'],
  ['Goonhilly', 50.048, -5.182, 100],
  ['Raisting', 47.9, 11.113, 553],
  ['Fucino', 41.978, 13.602, 650],
];

/** A pfd mask. `grids` maps a latitude to its rows, and each row maps c to a pfd. */
export function maskXml(grids, attributes = 'type="alpha_deltaLongitude"') {
  const each = (tag, key, items, inner) =>
    Object.entries(items)
      .map(([at, value]) => `<${tag} ${key}="${at}">${inner(value)}</${tag}>`)
      .join(tag === 'pfd' ? '' : '\n');
  const body = each('by_a', 'a', grids, (rows) =>
    each('by_b', 'b', rows, (row) => each('pfd', 'c', row, String)),
  );
  return `<satellite_system sat_name="MADE-UP">\n<pfd_mask mask_id="1" low_freq_mhz="10700" high_freq_mhz="20200" ${attributes}>\n${body}\n</pfd_mask>\n</satellite_system>`;
}

export function operatingXml(inner, attributes = '') {
  return `<satellite_system>\n<non_gso_operating_parameters low_freq_mhz="10700" high_freq_mhz="20200" ${attributes}>\n${inner}\n</non_gso_operating_parameters>\n</satellite_system>`;
}

export const ORBITS = [
  'semiMajorKm,eccentricity,inclinationDeg,nodeLonDeg,perigeeDeg,anomalyDeg',
  '7578.145,0,87.9,10,0,20',
  '26560,0.7,63.4,-40,270,180',
];

/** Gains in dBi at -2°, 0° and 2°, by plane. The cross-polar field is a share of the co-polar one. */
export function graspCuts(planes, crossShare = 0) {
  const point = (gainDbi) => `${10 ** (gainDbi / 20)} 0 0 ${crossShare * 10 ** (gainDbi / 20)}\n`;
  return Object.entries(planes)
    .map(
      ([planeDeg, gains]) => `Field data in cuts\n-2.0 2.0 3 ${planeDeg} 3 1 2\n${gains.map(point).join('')}`,
    )
    .join('');
}

export function planetFile(gain) {
  return `NAME Made up\nFREQUENCY 14250\nGAIN ${gain}\nHORIZONTAL 3\n0 0\n2 24\n358 20\nVERTICAL 3\n0 0\n2 26\n358 22\n`;
}
