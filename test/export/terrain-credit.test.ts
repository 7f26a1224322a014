import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { analyse, toCsv, toGeoJson, toGeoPackage, toKml, toXlsx } from '../../src/index.ts';
import { USUAL_INPUTS } from '../support/inputs.ts';

test.each([
  [{ terrain: [{ name: 'Terrarium tiles' }] }, true],
  [{ ground: 'world' }, true],
  [{ terrain: [{ name: 'survey.tif' }] }, false],
])('every file of data credits %j: %s', async (ground, isCredited) => {
  const radar = await analyse('radar', USUAL_INPUTS.radar);
  const result = { ...radar, input: { ...radar.input, ...ground } };
  const files = [
    toCsv(result),
    toKml(result),
    JSON.stringify(toGeoJson(result)),
    strFromU8(await toGeoPackage(result)),
    Object.values(unzipSync(await toXlsx(result)))
      .map((part) => strFromU8(part))
      .join(),
  ];
  expect(files.map((text) => /Mapzen.*attribution\.md/.test(text))).toEqual(files.map(() => isCredited));
});
