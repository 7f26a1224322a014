import { expect, test } from 'vitest';
import { routeSchema } from '../../src/analyses/route/input.ts';
import { settingsOf } from '../../src/export/record.ts';

test('a diversion’s time is recorded with the speed that it depends on', () => {
  const [from, to] = [0, 10].map((lon) => ({ lat: 50, lon }));
  const input = { paths: [[from, to]], alternates: [from], diversionS: 3600, diversionSpeedMps: 200 };
  expect(settingsOf(routeSchema, input, 'km').join()).toMatch(
    /Diversion time: 1 h,Diversion speed: 720 km\/h/,
  );
});
