import fc from 'fast-check';
import { expect, test } from 'vitest';
import { labelsOf } from '../../src/cartography/labels.ts';
import { legendOf } from '../../src/cartography/legend.ts';
import { scaleColours } from '../../src/cartography/scales.ts';
import { sceneOf, unselectedScene } from '../../src/cartography/scene.ts';
import { quantity } from '../../src/engine/result.ts';
import { analyse, toGeoJson, toKml } from '../../src/index.ts';
import { regionContains } from '../../src/shapes/planar.ts';
import { CATEGORIES, classColour, NEUTRAL, rgbOf } from '../../src/text/colours.ts';
import { holds } from '../support/reference.ts';

const SITES = ['X', 'Y', 'X', null, 'Y'].map((owner, index) => ({
  name: `S${index}`,
  lat: 10 * index,
  lon: 0,
  properties: { owner, dish: String(1 + index) },
}));
const styled = async (kind, input, style) => ({ ...(await analyse(kind, input)), style });

test('a category has one colour on the map, in the legend, in KML and in GeoJSON', async () => {
  const result = await styled('places', { places: SITES }, { colourBy: 'OWNER' });
  const [x, y] = CATEGORIES;
  const colours = [x, y, x, NEUTRAL, y];
  expect(sceneOf(result).points.map(({ style }) => style.colour)).toEqual(colours);
  expect(legendOf(result, '#000000').map(({ label, colour }) => [label, colour])).toEqual([
    ['owner', undefined],
    ['X', x],
    ['Y', y],
    ['no value', NEUTRAL],
  ]);
  expect(toGeoJson(result).features.map(({ properties }) => properties['marker-color'])).toEqual(colours);
  const kml = toKml(result);
  const used = [...kml.matchAll(/<styleUrl>#(.*?)</g)].map(([, id]) =>
    new RegExp(`"${id}"><IconStyle><color>ff(..)(..)(..)`).exec(kml),
  );
  expect(used.map(([, blue, green, red]) => `#${red}${green}${blue}`)).toEqual(colours);
});

test('a column of a result’s row styles its features, and the legend is in the units shown', async () => {
  const paths = Array.from({ length: 30 }, (_, index) => [
    { lat: 0, lon: 0 },
    { lat: 0, lon: 2 * index + 1 },
  ]);
  const routes = { ...(await styled('route', { paths }, { colourBy: 'distanceM' })), units: 'nm' };
  expect(legendOf(routes, '#000000').map(({ label }) => label)).toEqual([
    'Distance',
    'under 660 NM',
    '660 NM to 1,300 NM',
    '1,300 NM to 1,900 NM',
    '1,900 NM to 2,500 NM',
    '2,500 NM to 3,100 NM',
    '3,100 NM or more',
  ]);
  const stations = await styled('station', { places: SITES }, { sizeBy: 'widthDeg', labelBy: 'dish' });
  const sizes = sceneOf(stations).points.map(({ style }) => style.chosen.sizePx);
  expect([sizes[0], sizes[4], sizes.toSorted((a, b) => b - a)]).toEqual([10, 3, sizes]);
  expect(labelsOf(stations, 'km').map(({ properties }) => properties.text)).toEqual([...'12345']);
});

test('every number falls in the class that the legend names for its colour', () =>
  holds(
    [
      fc.array(fc.integer({ min: -5e6, max: 5e6 }), { minLength: 1, maxLength: 60 }),
      fc.constantFrom(1, 1e-4),
      fc.constantFrom(0, 4e6),
    ],
    (steps, size, offset) => {
      const values = steps.map((step) => Number((offset + step * size).toFixed(4)));
      const { key, lookOf } = scaleColours(values, quantity('a', 'a', 'text'), 'km');
      expect(new Set(key.map(({ look }) => look)).size).toBe(key.length);
      for (const value of values) {
        const { label } = key.find(({ look }) => look === lookOf(value));
        const [from, to = Infinity] = label
          .replaceAll(',', '')
          .match(/-?[\d.]+/g)
          .map(Number);
        if (label.startsWith('under')) expect(value).toBeLessThan(from);
        else if (/ to | or more/.test(label))
          expect(value >= from && value < to, `${value} in ${label}`).toBe(true);
        else expect(value).toBe(from);
      }
    },
  ));

/** Machado, Oliveira and Fernandes (2009), at full severity, on linear RGB. */
const VISIONS = {
  usual: [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ],
  protanopia: [
    [0.152286, 1.052583, -0.204868],
    [0.114503, 0.786281, 0.099216],
    [-0.003882, -0.048116, 1.051998],
  ],
  deuteranopia: [
    [0.367322, 0.860646, -0.227968],
    [0.280085, 0.672501, 0.047413],
    [-0.01182, 0.04294, 0.968881],
  ],
  tritanopia: [
    [1.255528, -0.076749, -0.178779],
    [-0.078411, 0.930809, 0.147602],
    [0.004733, 0.691367, 0.3039],
  ],
};
const TO_XYZ = [
  [0.4339, 0.3762, 0.1899],
  [0.2126, 0.7152, 0.0722],
  [0.0177, 0.1095, 0.8728],
];

function labOf(colour, vision) {
  const times = (matrix, vector) =>
    matrix.map((row) => row.reduce((total, each, at) => total + each * vector[at], 0));
  const linear = rgbOf(colour).map((value) =>
    value > 10 ? ((value / 255 + 0.055) / 1.055) ** 2.4 : value / 3295,
  );
  const seen = times(vision, linear).map((value) => Math.min(1, Math.max(0, value)));
  const [x, y, z] = times(TO_XYZ, seen).map((value) =>
    value > 0.008856 ? Math.cbrt(value) : 7.787 * value + 16 / 116,
  );
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}

test.each(Object.keys(VISIONS))('the colours of a style stay 12 apart in CIELAB with %s vision', (name) => {
  for (const colours of [CATEGORIES, [0, 1, 2, 3, 4, 5].map((rank) => classColour(rank, 6))]) {
    const labs = [...colours, NEUTRAL].map((colour) => labOf(colour, VISIONS[name]));
    const gaps = labs.flatMap((a, at) =>
      labs.slice(at + 1).map((b) => Math.hypot(...a.map((each, axis) => each - b[axis]))),
    );
    expect(Math.min(...gaps)).toBeGreaterThan(12);
  }
});

test('a layer is filled while it is selected, always or never', async () => {
  const counts = [];
  for (const filled of [undefined, true, false]) {
    const scene = sceneOf(await styled('ring', { places: [SITES[0]], rangesM: [1e5] }, { filled }));
    counts.push([scene.fills.length, unselectedScene(scene).fills.length]);
  }
  expect(counts).toEqual([
    [1, 0],
    [1, 1],
    [0, 0],
  ]);
});

test('a region’s label stands inside it, and not in its hole', async () => {
  const square = (half) => [
    [-half, -half],
    [half, -half],
    [half, half],
    [-half, half],
    [-half, -half],
  ];
  const geometry = { type: 'Polygon', coordinates: [square(10), square(6).reverse()] };
  const result = await styled('places', { shapes: [{ name: 'Moat', geometry }] }, { labelBy: 'name' });
  const [label] = labelsOf(result, 'km');
  expect([label.properties.text, regionContains(geometry, label.geometry.coordinates)]).toEqual([
    'Moat',
    true,
  ]);
});

test('a list of stations draws its sites, and exports its arcs and wedges too', async () => {
  const [list, few] = [
    await analyse('station', { places: SITES }),
    await analyse('station', { places: SITES.slice(1, 3) }),
  ];
  expect([list, few].map(sceneOf).map(({ points, fills }) => [points.length, fills.length])).toEqual([
    [5, 0],
    [2, 2],
  ]);
  expect([
    sceneOf(list).strokes,
    [...new Set(toGeoJson(list).features.map(({ properties }) => properties.role))].sort(),
  ]).toEqual([[], ['azimuth-wedge', 'gso-arc', 'station']]);
});

test('rings in their file’s colours are drawn over their union, which is no missing value', async () => {
  const places = SITES.filter(({ properties }) => properties.owner);
  const result = await styled('ring', { places, rangesM: [2e5] }, { colourBy: 'owner' });
  const [x, y] = CATEGORIES;
  const strokes = sceneOf(result).strokes.map(({ style }) => [style.colour, style.width]);
  expect(strokes).toEqual([
    ...places.map(() => [NEUTRAL, 1]),
    ...[x, y, x, y].map((colour) => [colour, 1.5]),
  ]);
  expect(legendOf(result, '#000000').map(({ label }) => label)).not.toContain('no value');
});
