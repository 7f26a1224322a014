// The fields that ask for the Sun.
import * as z from 'zod';
import { InputError, quoted } from '../../base/input-error.ts';
import { checkedText } from '../../engine/input/builders.ts';
import { dish, frequency } from '../../engine/input/common.ts';
import { declared, fieldOf, type Field } from '../../engine/input/field.ts';
import { textNotation, type Notation } from '../../text/notations.ts';
import { parseTimeZone } from '../../text/time-zones.ts';
import { fixedDay, parseDayMs } from '../../text/times.ts';

const YEARS = [1950, 2100] as const;
const group = 'The Sun:';

const YEAR: Notation<number> = {
  hint: 'year',
  parse(text) {
    if (/^\d+$/.test(text.trim())) return Number(text);
    throw new InputError(`${quoted(text)} is not a year. Give one such as 2027.`);
  },
  format: String,
};

function requireDay(text: string): void {
  const year = new Date(parseDayMs(text)).getUTCFullYear();
  if (year < YEARS[0] || year > YEARS[1])
    throw new InputError(`The day ${text} is out of range. Give one from ${YEARS[0]} to ${YEARS[1]}.`);
}

function amended<Schema extends z.ZodType>(schema: Schema, more: Partial<Field>): z.ZodOptional<Schema> {
  return declared(schema, { ...fieldOf(schema)!, group, ...more }).optional();
}

export const SUN_FIELDS = {
  sunOutagesYear: declared(z.int().min(YEARS[0]).max(YEARS[1]), {
    label: 'Year of sun outages',
    notation: YEAR,
    range: YEARS,
    flag: 'sun-outages',
    help: 'list the times in that year when the Sun is in the beam; -o x.ics writes a calendar',
    group,
  }).optional(),
  dishM: amended(dish, { needs: 'sunOutagesYear' }),
  frequencyHz: amended(frequency, { needs: 'sunOutagesYear', help: 'the frequency received' }),
  sunDay: amended(
    checkedText(requireDay, 'date', {
      label: 'Day of the Sun’s track',
      flag: 'sun-day',
      help: "plot the Sun's track, and give the time when it has each satellite's azimuth",
      example: '2027-03-04 or today',
      explanation:
        'Draws the Sun’s track on the sky plot, and gives the time when it has the satellite’s azimuth. Face the Sun then, and no compass is needed.',
    }),
    { notation: textNotation('date', fixedDay) },
  ),
  timeZone: checkedText(parseTimeZone, 'zone', {
    label: 'Time zone',
    flag: 'time-zone',
    help: "give the Sun's times in this zone too",
    example: 'America/New_York or UTC+05:30',
    explanation:
      'For the local times beside those in UTC. It is not found from the station’s position. A file’s time zone column is used in its place.',
    group,
  }).optional(),
};

export function asksForSun({
  sunOutagesYear,
  sunDay,
}: {
  sunOutagesYear?: number | undefined;
  sunDay?: string | undefined;
}): boolean {
  return sunOutagesYear !== undefined || sunDay !== undefined;
}
