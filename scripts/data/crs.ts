// Reduces epsg-index to the systems that proj4 converts rightly, as rows for src/files/crs/epsg.ts.
import { createRequire } from 'node:module';

interface Entry {
  code: string;
  kind: string;
  name: string;
  wkt: string | null;
  proj4: string | null;
  bbox: [north: number, west: number, south: number, east: number] | null;
  accuracy: number | null;
}

type Shift = readonly [towgs84: string, accuracyM: number];

const KINDS = ['CRS-PROJCRS', 'CRS-GEOGCRS', 'CRS-GEOG3DCRS', 'CRS-COMPOUNDCRS'];

/** Helmert shifts from the EPSG dataset, for datums where the index names a grid file or has a wrong shift. */
const SHIFTS: Readonly<Record<string, Shift>> = {
  NAD27: ['-8,160,176', 30],
  OSGB36: ['446.448,-125.157,542.06,0.15,0.247,0.842,-20.489', 5],
  DHDN: ['598.1,73.7,418.2,0.202,0.045,-2.455,6.7', 3],
  'PD/83': ['599.4,72.4,419.2,-0.062,-0.022,-2.723,6.46', 2],
  'RD/83': ['612.4,77,440.2,-0.054,0.057,-2.797,2.55', 2],
  NZGD49: ['59.47,-5.04,187.44,0.47,-0.1,1.024,-4.5993', 4],
  AGD84: ['-117.763,-51.51,139.061,0.292,0.443,0.277,-0.191', 3],
  // The index gives its rotations in microradians, which moves a place by 170 m.
  Amersfoort: ['565.4171,50.3319,465.5524,-0.398957,0.343988,-1.87740,4.0725', 1],
};

function rowOf({ code, name, wkt, proj4, bbox, accuracy }: Entry): (string | number | null)[] {
  const baseName = /GEOGCS\["([^"]+)/.exec(wkt ?? '')?.[1] ?? name;
  const datumName = /DATUM\["([^"]+)/.exec(wkt ?? '')?.[1] ?? '';
  const [towgs84, accuracyM] = SHIFTS[baseName] ?? [/towgs84=(\S+)/.exec(proj4!)?.[1] ?? null, accuracy];
  const definition = proj4!.replace(
    / \+(nadgrids=("[^"]*"|[^@]\S*)|(towgs84|type|geoidgrids|geoid_crs|vunits|vto_meter)=\S+|no_defs|wktext)/g,
    '',
  );
  return [code, name, definition, baseName, datumName, towgs84, accuracyM, bbox?.join(',') ?? null];
}

export function crsRows(): (string | number | null)[][] {
  const index = createRequire(import.meta.url)('epsg-index/all.json') as Record<string, Entry>;
  return Object.values(index)
    .filter(({ kind, proj4 }) => KINDS.includes(kind) && proj4)
    .map(rowOf);
}
