import { readFile } from 'node:fs/promises';
import fc from 'fast-check';
import proj4 from 'proj4';
import { expect, test } from 'vitest';
import { basemapOf } from '../../../src/export/report/basemap.ts';
import { scaleBar } from '../../../src/export/report/guides.ts';
import { MapLabels } from '../../../src/export/report/map-labels.ts';
import { isOnEarth, pixelOf, clipToFrame } from '../../../src/export/report/paths.ts';
import { azimuthal, equalEarth } from '../../../src/export/report/projection.ts';
import { viewOf } from '../../../src/export/report/view.ts';
import { analyse, getEarth } from '../../../src/index.ts';
import { spotsAround, textWidthPx } from '../../../src/plots/label-placer.ts';
import { polygonsOf, ringContains } from '../../../src/shapes/planar.ts';
import { anywhere, awkwardPlace, between, expectWithin, holds, withRole } from '../../support/reference.ts';

const earth = getEarth();
const pointOf = ({ lat, lon }) => [lon, lat];
const viewAround = (centre, radiusM) =>
  viewOf(
    [centre, ...[0, 90, 180, 270].map((azimuthDeg) => earth.direct(centre, azimuthDeg, radiusM))].map(
      pointOf,
    ),
    40,
    centre,
  );
const crossingsAt = (rings, pixel) => rings.filter((ring) => ringContains([...ring, ring[0]], pixel)).length;

test('the projections agree with proj4', () =>
  holds([anywhere, between(0, 360), between(0, 9e6)], (centre, azimuthDeg, distanceM) => {
    const { lat, lon } = earth.direct(centre, azimuthDeg, distanceM);
    const unwrapped = lon - 360 * Math.round((lon - centre.lon) / 360);
    for (const [name, projection] of [
      [`laea +lat_0=${centre.lat}`, azimuthal(centre)],
      ['eqearth', equalEarth(centre.lon)],
    ]) {
      const sphere = '+a=1000000 +b=1000000';
      const truth = proj4(
        `+proj=longlat ${sphere}`,
        `+proj=${name} +lon_0=${centre.lon} +x_0=0 +y_0=0 ${sphere}`,
        [lon, lat],
      );
      projection
        .project([unwrapped, lat])
        .forEach((value, axis) => expectWithin(value, truth[axis] / 1e6, 1e-9));
    }
    const { project, invert } = azimuthal(centre);
    expectWithin(earth.inverse(invert(project([lon, lat])), { lat, lon }).distanceM, 0, 1);
  }));

test('every point is in the frame, wherever and however many they are', () =>
  holds(
    [fc.array(awkwardPlace, { minLength: 1, maxLength: 6 })],
    (places) => {
      const view = viewOf(places.map(pointOf), 40);
      for (const place of places) expect(pixelOf(view, pointOf(place))).toBeDefined();
    },
    300,
  ));

test('a ring is filled inside and not outside, across 180°, at the poles and over most of the Earth', () =>
  holds([awkwardPlace, between(1e4, 1.9e7), between(1, 359)], async (centre, rangeM, azimuthDeg) => {
    const [{ geometry }] = withRole(await analyse('ring', { places: [centre], rangesM: [rangeM] }), 'ring');
    const view = viewAround(centre, Math.min(rangeM, 1.1e7));
    const rings = polygonsOf(geometry)
      .flat()
      .flatMap((ring) => clipToFrame(view, ring, 'ring'));
    for (const share of [0.3, 0.96, 1.04]) {
      const pixel = pixelOf(view, pointOf(earth.direct(centre, azimuthDeg, share * rangeM)));
      const isClearOfEdge =
        pixel && [-1, 1].every((side) => isOnEarth(view, [pixel[0] + side, pixel[1] + side]));
      expect(pixel ?? (share > 0.3 || rangeM > 5e6)).toBeTruthy();
      if (isClearOfEdge) expect(crossingsAt(rings, pixel) % 2).toBe(Number(share < 1));
    }
  }));

/** The rings of path data that is written in steps. */
function ringsIn(data) {
  return data
    .split('M')
    .slice(1)
    .map((part) => {
      const numbers = part.match(/-?[\d.]+/g).map(Number);
      let [x, y] = [0, 0];
      return Array.from({ length: numbers.length / 2 }, (_, at) => [
        (x += numbers[2 * at]),
        (y += numbers[2 * at + 1]),
      ]);
    });
}

test.each([
  ['the South Pole', -89.9, 40, true],
  ['the North Pole', 89.9, 40, false],
  ['Chukotka, at 180°', 67.5, 179.9, true],
  ['the Bering Sea, at 180°', 57, -179.9, false],
  ['Alice Springs', -23.7, 133.9, true],
  ['the Gulf of Guinea', 0.1, 0.1, false],
])('%s is on the right side of the coast at every scale', async (_, lat, lon, isLand) => {
  for (const radiusM of [2e3, 3e5, 3e6, 9e6, 1.5e7]) {
    const view = viewAround({ lat, lon }, radiusM);
    const { text } = await basemapOf(view, (path) => readFile(`dist/app/${path}`));
    const rings = ringsIn(/class="land" d="([^"]*)"/.exec(text)[1]);
    const [x, y] = pixelOf(view, [lon, lat]);
    // On a map of the world a pole is the edge, so the test looks a little way in.
    const inward = view.projection.invert ? 0 : Math.sign(lat) * Number(Math.abs(lat) > 89);
    expect(crossingsAt(rings, [x, y + inward]) > 0, `${radiusM} m`).toBe(isLand);
  }
});

test('the scale bar is as long as the geodesic that it names', () =>
  holds([awkwardPlace, between(100, 3e5)], (centre, radiusM) => {
    const view = viewAround(centre, radiusM);
    const { text } = scaleBar(view, 'km', [], new MapLabels(view.width, view.height));
    const [, barPx, length, unit] = /y="17" width="([\d.]+)"[^]*>([\d,]+) (k?m)/.exec(text);
    const ends = [-0.5, 0.5].map((side) =>
      view.projection.invert(view.toPlane([view.width / 2 + side * barPx, view.height / 2])),
    );
    const lengthM = Number(length.replace(',', '')) * (unit === 'km' ? 1000 : 1);
    expectWithin(earth.inverse(...ends).distanceM / lengthM, 1, 1e-3);
  }));

test('labels stay in the frame and off each other', () =>
  holds(
    [fc.array(fc.tuple(between(0, 200), between(0, 100)), { minLength: 5, maxLength: 30 })],
    (points) => {
      const [placer, type] = [new MapLabels(200, 100), { sizePx: 10, look: 'main' }];
      for (const at of points) placer.write('Name', type, spotsAround(at, 4, type));
      const widthPx = textWidthPx('Name', 10);
      const corners = placer.written.map(({ text }) => {
        const [, x, y, anchor] = /<text.* x="(.*)" y="([^"]*)".*anchor="(\w+)"/.exec(text);
        return [x - widthPx * { start: 0, middle: 0.5, end: 1 }[anchor], y - 8];
      });
      expect(corners.length).toBeGreaterThan(2);
      corners.forEach(([x, y], index) => {
        expect(x >= 0 && x + widthPx <= 200 && y >= 0 && y + 10 <= 100).toBe(true);
        expect(
          corners.slice(0, index).some(([u, v]) => Math.abs(u - x) < widthPx && Math.abs(v - y) < 10),
        ).toBe(false);
      });
    },
    30,
  ));
