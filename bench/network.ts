import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { getEarth } from '../src/geodesy/earth-models.ts';
import { airportOf, majorAirports } from '../src/places/airports.ts';
import { linesOf } from '../src/places/data-table.ts';
import { agree, limitRow, runSightline, seededRandom, type Row } from './measure.ts';

/** OpenFlights' routes.dat has about this many rows and airports. Its mean route is about 1,850 km long. */
const NETWORK = { routes: 67_663, airports: 3400, candidates: 64 };

/** In OpenFlights' format: real airports, a few of them hubs, and each route flown both ways by one airline or more. */
async function madeUpRoutes(): Promise<string> {
  const [random, sphere] = [seededRandom(), getEarth('sphere')];
  const airports = linesOf(await majorAirports())
    .map((line) => airportOf(line.split('\t')))
    .filter(({ iata }) => iata)
    .map((airport) => ({ ...airport, order: airport.sizeRank + random() }))
    .sort((a, b) => a.order - b.order);
  const pick = (): number => Math.floor(NETWORK.airports * random() ** 2);
  const rows: string[] = [];
  while (rows.length < NETWORK.routes) {
    const from = pick();
    const awayM = (to: number): number =>
      sphere.inverse(airports[from]!, airports[to]!).distanceM || Infinity;
    const candidates = Array.from({ length: Math.ceil(NETWORK.candidates * random()) }, pick);
    const to = candidates.reduce((a, b) => (awayM(b) < awayM(a) ? b : a));
    do {
      const airline = 10 + Math.floor(560 * random());
      const rest = `${random() < 0.2 ? 'Y' : ''},0,${320 + Math.floor(60 * random())}`;
      for (const ends of [
        [from, to],
        [to, from],
      ])
        rows.push(
          [
            airline.toString(36).toUpperCase(),
            airline,
            ...ends.flatMap((id) => [airports[id]!.iata, id]),
            rest,
          ].join(),
        );
    } while (random() < 0.42);
  }
  return `${rows.slice(0, NETWORK.routes).sort().join('\n')}\n`;
}

/** `BENCH_ROUTES` names a real routes.dat to use. */
export async function prepareRoutes(folder: string): Promise<{ path: string; name: string }> {
  const realPath = process.env.BENCH_ROUTES;
  if (realPath) return { path: realPath, name: 'a real routes.dat' };
  const path = join(folder, 'routes.dat');
  writeFileSync(path, await madeUpRoutes());
  return { path, name: 'a made-up routes.dat' };
}

export async function comparedNetwork(folder: string): Promise<Row[]> {
  const { path, name } = await prepareRoutes(folder);
  return ['txt', 'json', 'csv', 'geojson'].flatMap((format) => {
    const output = join(folder, `compared.${format}`);
    const { timeMs, peakMb } = runSightline(['route', '--places', path, '--compare', 'sphere', '-o', output]);
    if (format === 'csv') {
      const [legs, routes] = [output, path].map((each) => readFileSync(each, 'utf8').split('\n').length);
      // A few of a real file's airports have closed.
      agree(legs! > 0.95 * routes!, 'the legs and the routes');
    }
    return [
      limitRow(`${name}, compared, to .${format}`, timeMs / 1000, 10, ' s'),
      limitRow('its peak memory', peakMb, 600, ' MB'),
    ];
  });
}
