import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { randomPairs } from './geodesy.ts';
import { limitRow, runSightline, type Row } from './measure.ts';

const POINTS = 20_000;

function kmlFile(folder: string, count: number): string {
  const path = join(folder, `points-${count}.kml`);
  const placemarks = randomPairs(count).map(
    ([{ lat, lon }], index) =>
      `<Placemark><name>Site ${index}</name><ExtendedData><Data name="callsign"><value>E${index}</value></Data></ExtendedData>` +
      `<Point><altitudeMode>absolute</altitudeMode><coordinates>${lon.toFixed(6)},${lat.toFixed(6)},100</coordinates></Point></Placemark>\n`,
  );
  writeFileSync(
    path,
    `<kml xmlns="http://www.opengis.net/kml/2.2"><Document>\n${placemarks.join('')}</Document></kml>\n`,
  );
  return path;
}

/** Reading KML, as a whole command. Ten times the points should take no more than ten times the time, or the memory. */
export function kmlGrowth(folder: string): Row[] {
  const run = (count: number): ReturnType<typeof runSightline> =>
    runSightline(['places', kmlFile(folder, count), '--format', 'geojson']);
  const [usual, tenfold] = [run(POINTS), run(10 * POINTS)];
  const name = `${POINTS.toLocaleString('en')} KML points`;
  return [
    limitRow(`\`places\`, ${name}`, usual.timeMs / 1000, 3, ' s'),
    limitRow(`ten times ${name}: time`, tenfold.timeMs / usual.timeMs, 10, '×'),
    limitRow(`ten times ${name}: memory`, tenfold.peakMb / usual.peakMb, 10, '×'),
  ];
}
