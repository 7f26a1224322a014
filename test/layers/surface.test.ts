import { describe, expect, test } from 'vitest';
import { labelsOf } from '../../src/cartography/labels.ts';
import { legendOf } from '../../src/cartography/legend.ts';
import { sceneOf } from '../../src/cartography/scene.ts';
import { spaceLayers } from '../../layers/space.ts';
import { styleOf } from '../../src/cartography/styles/styles.ts';
import { highlightLayers, surfaceLayers } from '../../layers/surface.ts';
import { swarmLayers } from '../../layers/swarm.ts';
import { KINDS } from '../../src/analyses/registry.ts';
import { analyse } from '../../src/index.ts';
import { ALERT, rgbOf } from '../../src/text/colours.ts';
import { USUAL_INPUTS } from '../support/inputs.ts';
import { withRole } from '../support/reference.ts';

const LOOK = {
  id: 'a1',
  colour: [0, 114, 178],
  isDark: false,
  isGlobe: false,
  isTilted: false,
  isSelected: true,
  isBackdrop: false,
};
const usual = (kind, options) => analyse(kind, USUAL_INPUTS[kind], options);
/** Few enough that each is drawn whole. */
const few = (kind) => analyse(kind, { ...USUAL_INPUTS[kind], places: USUAL_INPUTS[kind].places.slice(0, 3) });
const fewStations = () => few('station');
const dataOf = (layers, id) => layers.find((layer) => layer.id === `a1-${id}`)?.props.data ?? [];
const rolesIn = (drawn) => [...new Set(drawn.map(({ feature }) => feature.properties.role))].sort();
const textsOf = (result) => labelsOf(result, 'nm').map(({ properties }) => properties.text);

test.each(KINDS)('every feature of %s has a style, and is drawn unless that is empty', async (kind) => {
  const result = await (kind === 'station' || kind === 'radar' ? few(kind) : usual(kind));
  const drawn = new Set(
    Object.values(sceneOf(result))
      .flat()
      .map(({ feature }) => feature.properties.role),
  );
  const styled = result.features.filter(
    (feature) => Object.keys(styleOf(feature)).length > 0 && !drawn.has(styleOf(feature).hiddenBeside),
  );
  expect(drawn).toEqual(new Set(styled.map(({ properties }) => properties.role)));
});

describe('a list of stations', () => {
  test('lights only the one that is pointed at, though others have its name and its position', async () => {
    const result = await fewStations();
    const { identity } = withRole(result, 'station')[2];
    const layers = highlightLayers(result, LOOK, identity.key, undefined);
    expect(new Set(dataOf(layers, 'lit').map(({ feature }) => feature.properties.callsign))).toEqual(
      new Set(['E3']),
    );
    expect(dataOf(layers, 'lit-points')).toEqual([[0, 49.9]]);
  });

  test('keeps its stations but no wedges behind a selected member', async () => {
    const layers = surfaceLayers(await fewStations(), { ...LOOK, isSelected: false, isBackdrop: true });
    expect([dataOf(layers, 'fills'), rolesIn(dataOf(layers, 'strokes'))]).toEqual([
      [],
      ['blocked-arc', 'gso-arc'],
    ]);
    expect(rolesIn(dataOf(layers, 'points'))).toContain('station');
  });

  test('labels the ends of an arc only when it is alone, and shows the ring only on the globe', async () => {
    const [all, one] = [await usual('station'), await usual('station', { select: 'E4' })];
    expect([all, one].map((result) => textsOf(result).includes('102.8°E'))).toEqual([false, true]);
    expect([false, true].map((isGlobe) => spaceLayers(one, { ...LOOK, isGlobe }).length)).toEqual([0, 3]);
  });
});

test('footprints leave the fill to their overlaps', async () => {
  expect(rolesIn(sceneOf(await usual('footprint')).fills)).toEqual(['overlap']);
  expect(rolesIn(sceneOf(await usual('footprint', { select: 'E2' })).fills)).toEqual(['footprint']);
});

test('a network draws a repeated route once, with no vertices, and a leg across 180° has one caption', async () => {
  const path = [
    { lat: 42.36, lon: -71.01 },
    { lat: 35.76, lon: 140.39 },
  ];
  const [network, single] = await Promise.all(
    [200, 1].map((count) => analyse('route', { paths: Array(count).fill(path) })),
  );
  expect([sceneOf(network).strokes.length, rolesIn(sceneOf(network).points)]).toEqual([2, ['waypoint']]);
  expect(textsOf(single).filter((text) => text.endsWith('NM'))).toEqual(['5,824 NM']);
});

test('a swarm is drawn whole, and the legend gives its scale and the second Earth', async () => {
  const result = await usual('alpha', { compare: 'itu' });
  expect([swarmLayers(result, LOOK)[0].props.data.length, result.cloud.alphasDeg.length]).toEqual([66, 66]);
  expect(legendOf(result, '#0072b2').map(({ label }) => label)).toEqual(
    expect.arrayContaining([
      'Exclusion zone',
      'In view, inside the angle',
      'Alpha',
      'The ITU sphere, at true scale',
    ]),
  );
});

test('the flat map keeps a ring round the pole within its edge', async () => {
  const result = await analyse('ring', { places: [{ lat: 89, lon: 0 }], rangesM: [300_000] });
  const { data, getPolygon } = surfaceLayers(result, LOOK)[0].props;
  const lats = getPolygon(data[0])
    .flat()
    .map(([, lat]) => lat);
  expect([Math.max(...lats) < 85.08, new Set(lats).size > 2]).toEqual([true, true]);
});

test('the arc behind the skyline is red in space too, over the rest', async () => {
  const horizon = [0, 150, 151, 170, 171].map((azimuthDeg, at) => ({
    azimuthDeg,
    elevationDeg: at === 2 || at === 3 ? 60 : 0,
  }));
  const result = await analyse('station', { places: [{ lat: 48, lon: 11 }], horizon });
  const { data, getColor } = spaceLayers(result, { ...LOOK, isGlobe: true })[1].props;
  const blocked = withRole(result, 'blocked-arc').map(({ properties }) => properties);
  const raised = data.filter(({ role }) => role === 'blocked-arc');
  expect(raised.map(({ positions }) => [positions[0][0], positions.at(-1)[0]])).toEqual(
    blocked.map(({ westLonDeg, eastLonDeg }) =>
      [westLonDeg, eastLonDeg].map((lon) => expect.closeTo(lon, 6)),
    ),
  );
  expect(data.indexOf(raised[0])).toBeGreaterThan(data.findIndex(({ role }) => role === 'gso-arc'));
  expect(getColor(raised[0])).toEqual([...rgbOf(ALERT), 255]);
});
