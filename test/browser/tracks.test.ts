import { expect, test } from 'vitest';
import { site } from './app.ts';

/** A climb and a descent along a bow, with a fix every 10 s. */
const FIXES = Array.from({ length: 201 }, (_, index) => {
  const bow = Math.sin((Math.PI * index) / 200);
  const time = new Date(Date.UTC(2025, 4, 1, 10, 0, 10 * index)).toISOString();
  return `<trkpt lat="${47 + index / 70}" lon="${8 + bow}"><ele>${500 + 7000 * bow}</ele><time>${time}</time></trkpt>`;
});

test('a dropped flight is answered at once, and a satellite is judged at its own altitudes', async () => {
  const app = await site.open({ hasMap: false });
  await app.drop('flight.gpx', `<gpx><trk><name>AB12</name><trkseg>${FIXES.join('')}</trkseg></trk></gpx>`);
  await expect.poll(() => app.answer(), { timeout: 60_000 }).toMatch(/^35\d\.\d km flown, 12% over direct/);
  await app.page.getByText('Satellites and radars', { exact: true }).click();
  await app.type('Add a satellite', '10E');
  await expect.poll(() => app.answer(), { timeout: 60_000 }).toMatch(/over direct\. Always a satellite/);
  expect(await app.page.getByLabel('Cruising altitude', { exact: true }).inputValue()).toBe('');
  expect([app.complaints, app.outside]).toEqual([[], []]);
  await app.close();
});
