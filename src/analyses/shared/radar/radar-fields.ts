// The fields that describe radars.
import * as z from 'zod';
import { choice, measured } from '../../../engine/input/builders.ts';
import { ABOVE_GROUND } from '../../../engine/input/common.ts';
import { declared, parseAs, type Flag } from '../../../engine/input/field.ts';
import { UsageError } from '../../../engine/input/usage-error.ts';
import type { Place } from '../../../places/place.ts';
import { LOWEST_LAND_M } from '../../../terrain/below-sea.ts';
import { textNotation } from '../../../text/notations.ts';
import { mastOf } from './mast-columns.ts';

function antennaFlag(name: string, antennaAbove: 'sea' | 'ground', help: string): Flag {
  return {
    name,
    hint: 'length',
    help,
    read: (text) => ({ antennaM: parseAs(ANTENNA.antennaM, text), antennaAbove }),
  };
}

const mastsFlag: Flag = {
  name: 'heights-agl',
  help: "the file's heights are masts above the ground, not antennas above sea level",
  read(_, { antennaM }) {
    if (antennaM === undefined) return { antennaAbove: 'ground' };
    throw new UsageError('Give one height for every antenna, or take the file’s as masts, not both.', {
      fields: ['antennaM', 'antennaAbove'],
    });
  },
};

export const ANTENNA = {
  /** For every radar. Without it each place's own height is its antenna's. */
  antennaM: measured({
    ...ABOVE_GROUND,
    label: 'Antenna height',
    measure: 'height',
    range: [LOWEST_LAND_M, 1_000_000],
    whenAbsent: 'from the file',
    flag: [
      antennaFlag('antenna-msl', 'sea', "the antenna's height above sea level"),
      antennaFlag('antenna-agl', 'ground', 'or above the ground'),
    ],
  }).optional(),
  /** For `antennaM`, or else for each place's own height. */
  antennaAbove: choice(
    { sea: 'sea level', ground: 'the ground' },
    { label: 'Height reference', flag: [mastsFlag] },
  ),
};

export const RADAR_LIMITS = {
  minElevationDeg: measured({
    label: 'Minimum elevation',
    measure: 'angle',
    range: [-90, 89],
    flag: 'min-elevation',
    whenAbsent: 'the horizon',
  }).optional(),
  coneDeg: measured({
    label: 'Cone of silence',
    measure: 'angle',
    range: [1, 90],
    flag: 'cone',
    help: 'the elevation above which it sees nothing',
    whenAbsent: 'none',
    explanation:
      'A radar cannot see straight up. Give the elevation above which it is blind; 26.6° is a common rule of thumb.',
  }).optional(),
  maxRangeM: measured({
    label: 'Maximum range',
    measure: 'distance',
    usualUnit: 'nm',
    range: [1, 10_000_000],
    flag: 'max-range',
    help: 'along the ground',
    whenAbsent: 'none',
  }).optional(),
};

function column(label: string, flag: string, help: string): z.ZodOptional<z.ZodString> {
  return declared(z.string(), { label, flag, help, notation: textNotation('name') }).optional();
}

/** Headings of the radars' file. A radar with an empty cell has the value that is given for all. */
export const RADAR_COLUMNS = {
  rangeColumn: column(
    'Range column',
    'range-column',
    "each radar's own maximum range, with the unit in the heading",
  ),
  mastColumn: column('Mast column', 'mast-column', 'likewise, its antenna above the ground'),
  minElevationColumn: column('Elevation column', 'min-elevation-column', 'likewise, its minimum elevation'),
};

const MAST_M = 30;

/** What a panel starts from: a mast for all, if any place has no height of its own. */
export function antennasFor(places: readonly Place[]): { antennaM?: number; antennaAbove?: 'ground' } {
  return places.some((place) => (place.heightM ?? mastOf(place)?.heightM) === undefined)
    ? { antennaM: MAST_M, antennaAbove: 'ground' }
    : {};
}
