import { _GlobeViewport as GlobeViewport, WebMercatorViewport } from '@deck.gl/core';
import { expect, test } from 'vitest';
import { SightlineLayer } from '../../layers/index.ts';
import { analyse } from '../../src/index.ts';

/** Its sublayers, made with no device to draw on. */
function render(props, viewport = new WebMercatorViewport({ width: 100, height: 100 })) {
  const layer = Object.assign(new SightlineLayer({ id: 'own', ...props }), {
    context: { viewport },
    state: {},
  });
  return [layer, layer.renderLayers()];
}

test('each result has its colour and its own layers, which know nothing of our basemap', async () => {
  const ring = await analyse('ring', { places: [{ lat: 89, lon: 0 }], rangesM: [5e5] });
  const [layer, parts] = render({
    data: [ring, { ...ring, colour: '#ff0000' }],
    pickable: true,
    opacity: 0.5,
  });
  const lines = parts.filter(({ id }) => id.endsWith('-strokes'));
  expect(lines.map(({ props }) => props.getColor(props.data[0]).slice(0, 3))).toEqual([
    [0, 114, 178],
    [255, 0, 0],
  ]);
  expect(parts.every(({ props }) => !props.beforeId && props.pickable && props.opacity === 0.5)).toBe(true);
  const { object, result } = layer.getPickingInfo({
    info: { object: lines[1].props.data[0] },
    sourceLayer: lines[1],
  });
  expect([object.properties.role, result.colour]).toEqual(['ring', '#ff0000']);
});

test('a globe has the lines in space, and a comparison its second Earth', async () => {
  const data = await analyse('station', { places: [{ lat: 40, lon: 0 }] }, { compare: 'sphere' });
  const idsOn = (viewport) => render({ data }, viewport)[1].map(({ id }) => id);
  expect(idsOn(new GlobeViewport({ width: 100, height: 100 }))).toContain('own-0-globe-space');
  expect(idsOn()).toContain('own-0-flat-compared');
  expect(() => render({ data: { type: 'FeatureCollection', features: [] } })).toThrow(/not a result/);
});
