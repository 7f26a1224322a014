// Prints each solver's worst errors over Karney's test set for geodesics (doi:10.5281/zenodo.32156).
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { getEarth, type LatLon } from '../src/geodesy/index.ts';

interface Case {
  readonly from: LatLon;
  readonly azimuthDeg: number;
  readonly to: LatLon;
  readonly distanceM: number;
}

/** A line is lat1 lon1 azi1 lat2 lon2 azi2 s12, and three more columns. */
function caseOf(line: string, index: number): Case {
  const values = line.trim().split(/\s+/).map(Number);
  if (values.length !== 10 || !values.every(Number.isFinite))
    throw new Error(`Line ${index + 1} does not have the ten numbers of a GeodTest file.`);
  const [lat1 = 0, lon1 = 0, azimuthDeg = 0, lat2 = 0, lon2 = 0, , distanceM = 0] = values;
  return { from: { lat: lat1, lon: lon1 }, azimuthDeg, to: { lat: lat2, lon: lon2 }, distanceM };
}

const path = process.argv[2];
if (!path) throw new Error('Name the file, as in: npm run geodesic-errors -- GeodTest-short.dat.gz');
const bytes = readFileSync(path);
const cases = String(path.endsWith('.gz') ? gunzipSync(bytes) : bytes)
  .trim()
  .split('\n')
  .map(caseOf);

const exact = getEarth('wgs84');
for (const name of ['wgs84', 'vincenty']) {
  const earth = getEarth(name);
  let [inverseM, directM, handedOver] = [0, 0, 0];
  for (const { from, azimuthDeg, to, distanceM } of cases) {
    const solved = earth.inverse(from, to);
    inverseM = Math.max(inverseM, Math.abs(solved.distanceM - distanceM));
    directM = Math.max(directM, exact.inverse(earth.direct(from, azimuthDeg, distanceM), to).distanceM);
    if (solved.fallback) handedOver++;
  }
  console.log(
    `${name}: ${cases.length} geodesics, worst distance ${inverseM.toExponential(1)} m, worst end point ${directM.toExponential(1)} m` +
      (handedOver > 0 ? `, ${handedOver} handed to Karney's solver` : ''),
  );
}
