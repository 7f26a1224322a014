// A glider's flight log, in the FAI's IGC format. Only its B records are fixes.
import { quoted } from '../../base/input-error.ts';
import { requireCount } from '../../files/source-file.ts';
import type { Problem } from '../../files/table/problem.ts';
import { counted } from '../../text/display.ts';
import { DAY_MS } from '../../text/times.ts';
import type { Place } from '../place.ts';
import type { ImportedPlaces } from './imported.ts';

const FIX =
  /^B([01]\d|2[0-3])([0-5]\d)([0-5]\d)([0-8]\d)([0-5]\d{4})([NS])(0\d\d|1[0-7]\d)([0-5]\d{4})([EW])([AV])([-\d]\d{4})([-\d]\d{4})/;
const DATE = /^[ \t]*H[FOP]DTE(?:DATE)?:? ?(0[1-9]|[12]\d|3[01])(0[1-9]|1[0-2])(\d\d)/m;

interface Fix {
  readonly lat: number;
  readonly lon: number;
  /** From the midnight before the first fix. */
  readonly timeMs: number;
  readonly pressureM: number;
  /** Undefined without a fix in three dimensions. */
  readonly satelliteM: number | undefined;
}

function toDegrees(degrees = '', thousandthsOfMinutes = '', hemisphere = ''): number {
  const size = Number(degrees) + Number(thousandthsOfMinutes) / 60_000;
  return 'SW'.includes(hemisphere) ? 0 - size : size;
}

function readFixes(text: string, fileName: string): { fixes: Fix[]; problems: Problem[] } {
  const [fixes, problems]: [Fix[], Problem[]] = [[], []];
  for (const [index, written] of text.split('\n').entries()) {
    const record = written.trim();
    if (!record.startsWith('B')) continue;
    requireCount(fileName, fixes.length + problems.length + 1, 'fixes');
    const [, hours, minutes, seconds, ...fields] = FIX.exec(record) ?? [];
    const [lat, lon] = [toDegrees(...fields.slice(0, 3)), toDegrees(...fields.slice(3, 6))];
    const [validity, pressure, satellite] = fields.slice(6);
    if (!hours || (lat === 0 && lon === 0)) {
      const cause = hours ? 'The recorder had no position.' : `${quoted(record)} is a damaged fix.`;
      problems.push({ line: index + 1, cause });
      continue;
    }
    const clockMs = 1000 * (3600 * Number(hours) + 60 * Number(minutes) + Number(seconds));
    // The day is the one that brings the fix nearest to the one before.
    const days = Math.round(((fixes.at(-1)?.timeMs ?? clockMs) - clockMs) / DAY_MS);
    const satelliteM = validity === 'A' ? Number(satellite) : undefined;
    fixes.push({ lat, lon, timeMs: clockMs + days * DAY_MS, pressureM: Number(pressure), satelliteM });
  }
  return { fixes, problems };
}

export function placesOfIgc(text: string, fileName: string): ImportedPlaces {
  const { fixes, problems } = readFixes(text, fileName);
  const [, day, month, year] = (DATE.exec(text) ?? []).map(Number);
  const midnightMs = day && Date.UTC(year! + (year! < 80 ? 2000 : 1900), month! - 1, day);
  // A recorder that lacks either sensor writes zeros for it.
  const [hasSatellite, hasPressure] = [
    fixes.some((fix) => fix.satelliteM),
    fixes.some((fix) => fix.pressureM),
  ];
  const places = fixes.map(({ lat, lon, timeMs, pressureM, satelliteM }): Place => {
    const time = new Date((midnightMs ?? 0) + timeMs).toISOString().replace('.000', '');
    return {
      lat,
      lon,
      heightM: hasSatellite ? satelliteM : hasPressure ? pressureM : undefined,
      properties: {
        time: midnightMs ? time : time.slice(11),
        ...(hasPressure && { pressureAltitudeM: pressureM }),
      },
    };
  });
  const flatCount = fixes.filter(({ satelliteM }) => satelliteM === undefined).length;
  const warnings = [
    !midnightMs && 'The log has no date, so its times are times of day.',
    hasPressure &&
      !hasSatellite &&
      'The log has no heights from satellites, so its pressure altitudes are used.',
    hasSatellite &&
      flatCount > 0 &&
      `No height is read for ${counted(flatCount, 'point')} that the recorder marks as a poor fix.`,
  ].filter((warning) => warning !== false);
  return { type: 'places', places, shapes: [], problems, warnings };
}
