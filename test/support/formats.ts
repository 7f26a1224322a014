// Small files in other programs' formats.
import { openDatabase } from '../../src/files/sqlite.ts';

/** A GeoPackage's header, and PostGIS's bytes for POINT(-5.18 50.0475). */
export const POINT_BLOB = Buffer.from('47500001E61000000101000000B81E85EB51B814C0AE47E17A14064940', 'hex');

/** A table for each list of geometries, with `more` run afterwards. */
export async function geoPackage(layers, more = '') {
  const database = await openDatabase();
  database.run(`PRAGMA page_size = 512;
    CREATE TABLE gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id, definition);
    INSERT INTO gpkg_spatial_ref_sys VALUES (4326, 'EPSG', 4326, 'undefined'), (0, 'NONE', 0, 'undefined');
    CREATE TABLE gpkg_contents (table_name, identifier);
    CREATE TABLE gpkg_geometry_columns (table_name, column_name, srs_id)`);
  for (const [name, blobs] of Object.entries(layers)) {
    database.run(`CREATE TABLE ${name} (fid INTEGER PRIMARY KEY, geom)`);
    database.run("INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', 4326)", [name]);
    for (const blob of blobs) database.run(`INSERT INTO ${name} VALUES (NULL, ?)`, [blob]);
  }
  database.exec(more);
  const bytes = database.export();
  database.close();
  return bytes;
}

/** A square from 10, 40 to 12, 42, made of two arcs, one of them reversed. And a point. */
// prettier-ignore
export const TOPOLOGY = {
  type: 'Topology',
  transform: { scale: [0.5, 0.5], translate: [10, 40] },
  arcs: [[[0, 0], [4, 0], [0, 4]], [[0, 0], [0, 4], [4, 0]]],
  objects: {
    zones: { type: 'Polygon', arcs: [[0, -2]], properties: { name: 'Zone' } },
    sites: { type: 'Point', coordinates: [2, 2], properties: { name: 'Site' } },
  },
};

// prettier-ignore
const clockwise = (low, high) => [[low, low], [low, high], [high, high], [high, low], [low, low]];
/** A hole that is listed before its outline, an island in it with a hole of its own, and a part that stands apart. */
export const ESRI_RINGS = {
  geometryType: 'esriGeometryPolygon',
  spatialReference: { wkid: 4326 },
  features: [
    {
      attributes: { name: 'Atoll' },
      geometry: {
        rings: [
          clockwise(1, 9).reverse(),
          clockwise(20, 21),
          clockwise(0, 10),
          clockwise(4, 5).reverse(),
          clockwise(3, 7),
        ],
      },
    },
  ],
};

/** `sets` has the gains at -2°, 0° and 2° for each frequency and polarisation. */
export function adfFile(units = 'DBI/DBR', sets = { 14250: { 'V/V': [-20, 0, -25] } }) {
  const cut = ([polarisation, gains]) =>
    `PATCUT:,AZ\nPOLARI:,${polarisation}\nNUPOIN:,3\nFSTLST:,-2,2\n${gains.map((gain, at) => `${2 * at - 2},${gain},\n`).join('')}`;
  const body = Object.entries(sets).map(
    ([mhz, cuts]) =>
      `PATFRE:,${mhz}\nNUMCUT:,${Object.keys(cuts).length}\n${Object.entries(cuts).map(cut).join('')}`,
  );
  return `REVNUM:,TIA/EIA-804-B\nGUNITS:,${units}\nMDGAIN:,40\nNOFREQ:,${body.length}\n${body.join('')}ENDFIL:,EOF\n`;
}

/** `values` are the total at 0° and 2°. The cross-polar part is -10 in both. */
export function cstFile(quantity = 'Dir.', unit = 'dBi', values = [40, 20]) {
  const head = `Theta [deg.]  Phi   [deg.]  Abs(${quantity})[${unit}   ]   Abs(Cross)[dBi   ]  Phase(Cross)[deg.]`;
  return `${head}\n${'-'.repeat(60)}\n${values.map((value, at) => `  ${2 * at}.000   90.000   ${value}   -10   100\n`).join('')}`;
}

export const HFSS_CUTS = `"Theta [deg]","dB(GainTotal) [] - Freq='14GHz' Phi='0deg'","dB(GainTotal) [] - Freq='14GHz' Phi='90deg'"
-2,21,18\n0,40,40\n2,20,17\n`;
