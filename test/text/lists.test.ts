import { expect, test } from 'vitest';
import { splitList } from '../../src/text/lists.ts';
import { listNotation } from '../../src/text/notations.ts';

const split = (text) => splitList(text, 'quantities').join('|');

test.each([
  ['10,000ft, 25,000ft', '10,000ft|25,000ft'],
  ['1,500ft,12,100ft', '1,500ft|12,100ft'],
  ['3000ft,FL100,10,000ft', '3000ft|FL100|10,000ft'],
  ['12,500km; 100,000 ft; 1,234,567m', '12,500km|100,000 ft|1,234,567m'],
  ['3000,10000ft', '3000ft|10000ft'],
  ['1000,500ft', '1000ft|500ft'],
  ['500, 750 ft', '500 ft|750 ft'],
  ['5,10,20km', '5km|10km|20km'],
  ['100,200,300nm', '100nm|200nm|300nm'],
  ['500,750,1000ft', '500ft|750ft|1000ft'],
  ['0.5,1.5km,100,2000m', '0.5km|1.5km|100m|2000m'],
  ['1h30min,2h', '1h30min|2h'],
  ['3000,FL100', '3000|FL100'],
])('%s is %s', (text, items) => expect(split(text)).toBe(items));

test.each([
  ['500,750ft', '"500ft, 750ft" for two values, or "500750ft" for one'],
  ['FL100, 500,750 ft', '"500 ft, 750 ft"'],
  ['100,200nm', '"100nm, 200nm"'],
  ['50,100km', '"50km, 100km"'],
  ['60,120min', '"60min, 120min"'],
  ['2,5km', '"2km, 5km" for two values, or "2.5km" for one'],
  ['0,125km', '"0.125km"'],
  ['1,500,2,500ft', 'Give each value its unit'],
  ['5,000,10,000ft', 'Give each value its unit'],
])('%s is refused', (text, mend) => expect(() => split(text)).toThrow(mend));

test('whatever a field shows reads back', () => {
  const valuesM = Array.from({ length: 3000 }, (_, index) => 50 * index).flatMap((count) =>
    [1, 0.3048, 1000, 1852].map((unitM) => count * unitM),
  );
  for (const measure of ['altitude', 'distance']) {
    const { parse, format } = listNotation(measure);
    const read = parse(format(valuesM, 'km'));
    expect(read).toHaveLength(valuesM.length);
    expect(read.filter((valueM, index) => Math.abs(valueM - valuesM[index]) > 0.5)).toEqual([]);
  }
});
