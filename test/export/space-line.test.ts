import { expect, test } from 'vitest';
import { cutSpaceLine } from '../../src/export/space-line.ts';
import { analyse, toKml } from '../../src/index.ts';

const cut = (text) =>
  cutSpaceLine(text.split(' ').map((position) => position.split(',').map(Number))).map((piece) =>
    piece.map((position) => position.map((value) => Number(value.toFixed(2)) + 0).join()).join(' '),
  );

test.each([
  ['clear of the edge', '1,2,3 1,2,9 4,5,6', ['1,2,3 1,2,9 4,5,6']],
  // The crossing is sin 1° / (sin 1° + sin 3°) of the way along.
  ['eastward', '179,0,100 -177,0,500', ['179,0,100 180,0,200.03', '-180,0,200.03 -177,0,500']],
  ['westward', '-177,0,500 179,0,100', ['-177,0,500 -180,0,200.03', '180,0,200.03 179,0,100']],
  ['through a point on 180°', '179,5,1 -180,5,2 -179,5,3', ['179,5,1 180,5,2', '-180,5,2 -179,5,3']],
  ['from 180°', '180,5,1 -179,5,2', ['-180,5,1 -179,5,2']],
  ['along 180°', '180,5,1 -180,6,2 180,7,3', ['180,5,1 180,6,2 180,7,3']],
  ['over the North Pole', '10,89,0 -170,87,400', ['10,89,0 10,90,100', '-170,90,100 -170,87,400']],
  ['over the South Pole', '0,-89,0 180,-89,400', ['0,-89,0 0,-90,200', '180,-90,200 180,-89,400']],
  ['from a pole', '0,90,0 -100,89,5', ['-100,90,0 -100,89,5']],
  // Half way along, the line is cos 60° as far from the pole as its ends are.
  ['past a pole', '120,89,0 -120,89,10', ['120,89,0 180,89.5,5', '-180,89.5,5 -120,89,10']],
  ['straight up', '180,5,0 -180,5,9', []],
])('a line %s', (_, line, pieces) => {
  expect(cut(line)).toEqual(pieces);
});

test.each([
  ['station', { places: [{ lat: -18.1, lon: 178.4 }], satellites: [{ lon: -150 }] }],
  ['shadow', { place: { lat: 50, lon: -179 }, satelliteLon: 160, mount: 'az-el' }],
  ['approach', { threshold: { lat: -16.7, lon: -179.99 }, thresholdM: 20, courseDeg: 90 }],
])('no line in the KML of a %s leaps across the map', async (kind, input) => {
  const kml = toKml(await analyse(kind, input));
  const stepsDeg = [...kml.matchAll(/<LineString>.*?<coordinates>(.*?)</g)].flatMap(([, text]) => {
    const lons = text.split(' ').map(parseFloat);
    return lons.slice(1).map((lon, index) => Math.abs(lon - lons[index]));
  });
  expect(Math.max(...stepsDeg)).toBeLessThan(180);
  expect(kml).toMatch(/-3d<.*<MultiGeometry>.* -?180,([^,]+,[^<]+)<.*<coordinates>-?180,\1 /);
});
