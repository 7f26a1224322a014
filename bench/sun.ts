import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { agree, limitRow, runSightline, seededRandom, type Row } from './measure.ts';

const STATIONS = 100;
/** With this dish, each equinox brings at least six. */
const MIN_OUTAGES_PER_STATION = 12;

/** A year's sun outages for stations across North America, as a whole command that writes a calendar. */
export function sun(folder: string): Row[] {
  const random = seededRandom();
  const [places, calendar] = [join(folder, 'stations.csv'), join(folder, 'outages.ics')];
  const rows = Array.from(
    { length: STATIONS },
    (_, index) => `Site ${index},${20 + 35 * random()},${-125 + 60 * random()}\n`,
  );
  writeFileSync(places, `name,lat,lon\n${rows.join('')}`);
  const asked = '--satellite 101W --sun-outages 2027 --dish 2.4m --frequency 4GHz'.split(' ');
  const { timeMs } = runSightline(['station', '--places', places, ...asked, '-o', calendar]);
  const events = readFileSync(calendar, 'utf8').split('BEGIN:VEVENT').length - 1;
  agree(events >= MIN_OUTAGES_PER_STATION * STATIONS, `${events} outages`);
  return [limitRow(`sun outages of ${STATIONS} stations for a year`, timeMs / 1000, 5, ' s')];
}
