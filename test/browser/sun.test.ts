import { expect, test } from 'vitest';
import { LAPTOP, site, violationsIn } from './app.ts';

test('the Sun loads when it is asked for, and gives outages in local time, plots and a calendar', async () => {
  const context = await site.browser.newContext({
    viewport: LAPTOP,
    timezoneId: 'Europe/Madrid',
    reducedMotion: 'reduce',
  });
  await context.addInitScript(() => delete Navigator.prototype.serviceWorker);
  const loaded = [];
  context.on('request', (request) => loaded.push(request.url()));
  const hasEphemeris = () => loaded.some((url) => /\/sun-[\w-]{8}\.js$/.test(url));
  const app = await site.open({ context });
  await app.page.getByText('The Sun', { exact: true }).click();
  const outages = app.page.getByRole('checkbox', { name: 'Sun outages' });
  await outages.waitFor();
  expect(hasEphemeris()).toBe(false);

  await outages.check();
  await app.type('Year of sun outages', '2027');
  expect(hasEphemeris()).toBe(true);
  expect(await app.answer()).toContain('11 sun outages in 2027: 2 to 7 March and 7 to 11 October');
  await app.type('Day of the Sun’s track', '2026-12-23');
  expect(await app.dock('Plots')).toMatch(
    /Sun 10:56:25.*Sun, 23 December 2026 \(Madrid\).*March equinox.*3 Mar/s,
  );
  expect(await app.table('Sun outages')).toMatch(
    /Start \(UTC\).*Start \(Madrid\).*2027-03-02 10:4.*2027-03-02 11:4/s,
  );
  expect(await violationsIn(app.page, 'aside')).toEqual([]);
  expect(String(await app.download('Calendar')).match(/BEGIN:VEVENT/g)).toHaveLength(11);

  // With no zone named, the table still has this computer's.
  await app.type('Time zone', '');
  expect(await app.answer()).toContain('09:56:25 (UTC)');
  expect(await app.table()).toContain('Start (Madrid)');

  await outages.uncheck();
  await app.type('Day of the Sun’s track', '');
  expect(await app.answer()).toContain('Pointing at Astra 1P');
  expect(await app.button('Calendar').count()).toBe(0);
  await app.close();
  expect(app.complaints).toEqual([]);
});
