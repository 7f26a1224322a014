import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { analyse, toCsv, toGeoJson, toGeoPackage, toKml, toXlsx } from '../../src/index.ts';
import { USUAL_INPUTS } from '../support/inputs.ts';

test.each([
  ['Terrarium tiles', true],
  ['survey.tif', false],
])('every file of data credits %s: %s', async (name, isCredited) => {
  const radar = await analyse('radar', USUAL_INPUTS.radar);
  const result = { ...radar, input: { ...radar.input, terrain: [{ name }] } };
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
