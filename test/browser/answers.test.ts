// An answer belongs to the input that made it.
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { maskXml, ORBITS, SITES, xlsx } from '../support/samples.ts';
import { site } from './app.ts';
import { panelOf } from './truth.ts';

const EPFD = 'Does this constellation protect that dish?';
const valueOf = (app, label) => app.page.getByLabel(label, { exact: true }).inputValue();

test('an EPFD that moves out of its satellite’s sight loses its verdict, in the panel, the table and the exports', async () => {
  const app = await site.open({ hasMap: false });
  await app.press('Examples', EPFD);
  await app.search('Tokyo');
  const answer = await app.answer();
  expect(answer).toMatch(/^Out of date.*horizon/s);
  expect(answer).not.toMatch(/Within the limit/);
  expect(await app.table('Points of the limit')).not.toMatch(/\byes\b/);
  await app.press('Save Points of the limit as CSV');
  expect(await app.page.locator('main').innerText()).toMatch(/has no answer for its present inputs/);
  await app.press('Undo');
  expect(await app.answer()).toMatch(/^Within the limit/);
});

test('a refused value is tried again when its neighbour changes', async () => {
  const app = await site.open({ hasMap: false });
  await app.tool('Envelope');
  await app.type('Southern latitude', '-10');
  await app.type('Northern latitude', '10');
  await app.type('Southern latitude', '40');
  expect((await panelOf(app)).isStale).toBe(true);
  await app.type('Northern latitude', '60');
  expect([(await panelOf(app)).isStale, await app.analyses()]).toEqual([
    false,
    [expect.stringMatching(/ 40° to 60°$/)],
  ]);
});

test('a triangle is solved from the two values that show', async () => {
  const app = await site.open({ hasMap: false });
  await app.tool('Triangle');
  const elevation = await valueOf(app, 'Elevation');
  await app.type('Altitude', '');
  await app.type('Ground range', '50km');
  const { fields, isStale } = await panelOf(app);
  expect([isStale, fields.Altitude, fields.Elevation, fields['Ground range']]).toEqual([
    false,
    '',
    elevation,
    '50 km',
  ]);
  expect(await app.figure('Ground range')).toMatch(/^50\.0+ km$/);
});

test('a long run has its Cancel in view, and once cancelled is partial in a file and stays cancelled', async () => {
  const app = await site.open({ hasMap: false, viewport: { width: 1280, height: 640 } });
  await app.press('Examples', EPFD);
  await app.table('Points of the limit');
  const duration = app.page.getByLabel('Duration', { exact: true });
  await duration.fill('3000 d');
  await duration.press('Enter');
  await expect.poll(() => app.answer()).toMatch(/So far/);
  const { x, y, width, height } = await app.button('Cancel').boundingBox();
  const textAt = (point) => document.elementFromPoint(...point).textContent;
  expect(await app.page.evaluate(textAt, [x + width / 2, y + height / 2])).toBe('Cancel');
  await app.press('Cancel');

  const csv = String(await app.download('Save Points of the limit as CSV'));
  expect(csv).toMatch(/partial/i);
  expect(csv).not.toMatch(/,true\b/);
  expect(String(await app.download('GeoJSON'))).toMatch(/"partial"/);
  await app.reload();
  expect(await app.answer()).toMatch(/^Cancelled/);
});

test('a setting in a fold is named in the answer, and its fold is open after a reload', async () => {
  const app = await site.open({ hasMap: false });
  await app.tool('Radar');
  await app.search('BOS');
  await app.page.getByText('Limits and refraction').click();
  await app.type('Maximum range', '60nm');
  await app.reload();
  expect([await valueOf(app, 'Maximum range'), await app.answer()]).toEqual([
    '60 NM',
    expect.stringMatching(/Maximum range.{1,3}60 NM/i),
  ]);
});

test('Only this station governs the table, the workbook and the report', async () => {
  const app = await site.open({ hasMap: false });
  await app.tool('Station');
  await app.drop('sites.xlsx', xlsx(SITES));
  await app.press('Next station', 'Next station');
  await app.page.getByLabel('Only this station').check();
  await app.tab('Tables');
  const sheets = unzipSync(await app.download('Share', 'Export all tables as xlsx'));
  for (const text of [
    String(await app.download(/^Save .* as CSV$/)),
    Object.values(sheets)
      .map((part) => strFromU8(part))
      .join(),
    String(await app.download('Share', 'Save a report, to print')),
  ]) {
    expect(text).toMatch(/Raisting[^]*47\.9|47\.9[^]*Raisting/);
    expect(text).not.toMatch(/Goonhilly|Fucino/);
  }
});

test('orbits and a mask make one EPFD, dropped together or on the waiting tool, and it names them', async () => {
  const app = await site.open({ hasMap: false });
  const orbits = { 'polar.csv': ORBITS.join('\n') };
  await app.deleteAll();
  await app.dropAll({ ...orbits, 'mask.xml': maskXml({ 0: { 0: { 0: -170 } } }) });
  expect([await app.analyses(), await app.answer()]).toEqual([
    [expect.stringMatching(/^EPFD/)],
    expect.stringContaining('polar.csv'),
  ]);
  expect(await app.button('Remove mask.xml').count()).toBe(1);
  await app.deleteAll();
  await app.tool('EPFD');
  await app.dropAll(orbits);
  expect([await app.analyses(), await app.answer()]).toEqual([
    [expect.stringMatching(/^EPFD/)],
    expect.stringContaining('polar.csv'),
  ]);
});

test('a dropped table of limits goes to the pattern’s check, and an error goes when a retry succeeds', async () => {
  const app = await site.open({ hasMap: false });
  await app.drop('pattern.csv', 'offAxisDeg,gainDbi\n1,20\n5,10\n10,0\n');
  await app.drop('broken.geojson', '{"type":');
  expect(await app.page.locator('main [role=alert]').count()).toBe(1);
  await app.drop('own-limit.csv', 'offAxisDeg,limitDbi\n1,25\n5,15\n10,5\n');
  expect(await app.analyses()).toHaveLength(1);
  expect(await app.page.getByRole('region', { name: 'Inputs' }).innerText()).toContain('own-limit.csv');
  expect(await app.page.locator('main [role=alert]').count()).toBe(0);
});
