// What a user who follows no script might do. Each step finds its own targets on the page, so it tries new controls too.
import { expect } from 'vitest';
import { expectWellFormed } from '../support/geometry.ts';
import { maskXml, operatingXml, ORBITS, planetFile, SITES, tle, xlsx } from '../support/samples.ts';
import { LAPTOP, PHONE } from './app.ts';
import { panelOf } from './truth.ts';

const PLACES = [
  'Tokyo',
  'Boston',
  'Sydney',
  'Quito',
  'LHR',
  'NYC',
  '42.03,-70.05',
  '-16.8,179.99',
  '89.9,10',
  '-78,166',
  '0,0',
  'nowhere at all',
];
const SEARCHES = [...PLACES, 'BOS-NRT', 'AKL-LAX-LHR', 'LHR-JNB', 'KMCI/19L', 'KDEN', 'Astra 1P'];
const TEXTS = [
  '',
  '',
  '0',
  '1',
  '5',
  '-10',
  '40',
  '60',
  '95',
  '200km',
  '3000ft',
  '90min',
  '12GHz',
  '1.2m',
  '140E',
  '450kt',
  'x',
];
const FILES = {
  'sites.xlsx': xlsx(SITES),
  'pacific.csv':
    'name,lat,lon,height_m,owner\nTaveuni,-16.8,179.99,30,A\nApia,-13.8,-171.8,20,B\nAlert,82.5,-62.3,40,A\n',
  'routes.csv': 'from,to\nBOS,NRT\nSYD,SCL\nLHR,JNB\n',
  'box.geojson': '{"type":"Polygon","coordinates":[[[0,40],[10,40],[10,50],[0,50],[0,40]]]}',
  'orbits.csv': ORBITS.join('\n'),
  'mask.xml': maskXml({ 0: { 0: { 0: -170 } } }),
  'operating.xml': operatingXml('<max_co_freq a="0">1.5</max_co_freq>'),
  'one.tle': tle({}),
  'dish.msi': planetFile('40 dBi'),
  'junk.bin': '\0\u0001\u0002',
};
const FILTERS = [
  '',
  'owner = A',
  'owner = B',
  'owner = Z',
  'name contains a',
  'lat > 0',
  'dist > 9000',
  'elev > 20',
  'a',
  'role = ring',
];
const WINDOWS = [LAPTOP, PHONE, { width: 1100, height: 700 }];
/** These reach the network, or open the system's file chooser. */
const OUTSIDE = /CelesTrak|Download|Fetch|Load |Open |Starlink|OneWeb|\.\w{3,4}$|…$/i;
const INPUTS = '[aria-label=Inputs]';

/** One of the elements that the user can see and use, or nothing. */
async function anyOf({ page }, random, selector, isWanted = () => true) {
  const all = page.locator(selector).filter({ visible: true });
  const names = await all.evaluateAll((elements) =>
    elements.map((element) =>
      element.disabled || element.closest('[inert]')
        ? undefined
        : (element.ariaLabel ?? element.labels?.[0]?.textContent ?? element.textContent).trim(),
    ),
  );
  const index = random.pick([...names.keys()].filter((at) => names[at] !== undefined && isWanted(names[at])));
  return index === undefined ? undefined : { element: all.nth(index), name: names[index] };
}

function pressing(selector, isWanted) {
  return async (app, random) => {
    const found = await anyOf(app, random, selector, isWanted);
    // Held by its handle, since a click can put another button in its place in the list.
    const button = await found?.element.elementHandle();
    // A notice may lie over it. Or the click has worked, slowly, and it is gone.
    await button?.click({ timeout: 1500 }).catch(() => button.evaluate((element) => element.click()));
    return found?.name;
  };
}

async function fromMenu(app, menu, item) {
  await app.button(menu).first().click();
  await app.button(item).first().click();
}

async function typeInto({ element, name }, text, random) {
  await element.fill(text);
  const key = random.pick(['Enter', 'Enter', 'Enter', 'Tab']);
  await element.page().keyboard.press(key);
  await element.page().waitForTimeout(250);
  await element.page().evaluate(() => document.activeElement.blur());
  return `${name} = "${text}" ${key}`;
}

const search = async (app, random) =>
  typeInto(
    { element: app.page.getByLabel('Search', { exact: true }), name: '' },
    random.pick(SEARCHES),
    random,
  );

async function clickMap(app, random) {
  if (await app.page.locator('main.covered').count()) return undefined;
  const point = await app.mapPoint(0.15 + 0.6 * random.share(), 0.2 + 0.5 * random.share());
  if (!(await app.page.evaluate((at) => document.elementFromPoint(...at).matches('canvas'), point)))
    return undefined;
  await app.page.mouse.click(...point);
  await app.page.waitForTimeout(300);
  return point.map(Math.round).join();
}

/** All that the page shows of the work. A field that was refused is no part of it. */
async function workOn(app) {
  const { hasAnswer, isStale, isCancelled, fields, headings, figures } = await panelOf(app);
  return {
    analyses: await app.analyses(),
    isCancelled,
    ...(hasAnswer && !isStale && !isCancelled && { fields, headings, figures }),
  };
}

/** A fold that was opened by hand may close, and take its empty fields with it. */
async function expectSameWork(app, before) {
  const after = await workOn(app);
  const inBoth = ([label]) => label in after.fields && label in before.fields;
  const shared = (work) => ({
    ...work,
    fields: Object.fromEntries(Object.entries(work.fields).filter(inBoth)),
  });
  if (before.fields && after.fields) expect(shared(after)).toEqual(shared(before));
  else expect(after.analyses).toEqual(before.analyses);
  // The walk itself cancels a run that is slow to come back.
  if (before.fields && !after.isCancelled)
    expect(after.fields, 'a good answer came back stale').toBeDefined();
}

/** `removes` marks the only steps after which the list of analyses may be shorter. */
export const STEPS = {
  async tool(app, random) {
    const pressed = await pressing('nav button')(app, random);
    const name = pressed === 'More' ? await pressing('nav :popover-open button')(app, random) : pressed;
    await app.settledOrCancelled();
    return `${name}, ${await random.pick([search, search, clickMap, () => 'waiting'])(app, random)}`;
  },
  search,
  clickMap,
  async drag(app, random) {
    const box = await (await anyOf(app, random, '.maplibregl-marker'))?.element.boundingBox();
    if (!box) return undefined;
    const from = [box.x + box.width / 2, box.y + box.height / 2];
    if (
      !(await app.page.evaluate(
        (at) => Boolean(document.elementFromPoint(...at)?.closest('.maplibregl-marker')),
        from,
      ))
    )
      return undefined;
    const reachPx = random.pick([3, 60, 150]);
    await app.page.mouse.move(...from);
    await app.page.mouse.down();
    await app.page.mouse.move(...from.map((at) => at + reachPx * (2 * random.share() - 1)), { steps: 3 });
    await app.page.mouse.up();
    return `${reachPx} px`;
  },
  async type(app, random) {
    const field = await anyOf(app, random, `${INPUTS} input[type=text]`);
    if (!field) return undefined;
    const [role, text] = [await field.element.getAttribute('role'), await field.element.inputValue()];
    const scaled = [0.5, 2].map((factor) =>
      text.replace(/\d[\d,]*(\.\d+)?/, (digits) => factor * digits.replaceAll(',', '')),
    );
    return typeInto(field, random.pick(role ? PLACES : random.pick([TEXTS, scaled])), random);
  },
  async choose(app, random) {
    const select = await anyOf(app, random, 'aside select');
    const value =
      select &&
      random.pick(
        await select.element.evaluate(({ options }) =>
          [...options].filter(({ disabled }) => !disabled).map(({ value }) => value),
        ),
      );
    await select?.element.selectOption(value);
    return select && `${select.name} = ${value}`;
  },
  async filter(app, random) {
    const field = await anyOf(
      app,
      random,
      'input[placeholder^="Words, or"], input[placeholder$="or a filter"]',
    );
    return field && typeInto(field, random.pick(FILTERS), random);
  },
  async useLayer(app, random) {
    if (!(await pressing('[aria-label^="Use a layer"][popovertarget]')(app, random)))
      return pressing('[aria-label=Analyse] button')(app, random);
    return pressing(':popover-open button')(app, random);
  },
  /** Drops a list, and analyses all of it. */
  async reference(app, random) {
    await app.page.keyboard.press('Escape');
    await app.startDrop({ 'pacific.csv': FILES['pacific.csv'] });
    await app.settledOrCancelled();
    return pressing('[aria-label=Analyse] button')(app, random);
  },
  async reorder(app, random) {
    const layer = await anyOf(app, random, 'aside li .name');
    await layer?.element.press(random.pick(['Alt+ArrowUp', 'Alt+ArrowDown']));
    return layer?.name;
  },
  tick: pressing('aside input[type=checkbox]'),
  fold: pressing(`${INPUTS} summary`),
  press: pressing(
    'aside .scroll button:not([popovertarget], [popover] *, .file *), [aria-label=Units] button',
    (name) => !OUTSIDE.test(name),
  ),
  list: pressing('[aria-label=Analyses] button:not([popovertarget])'),
  view: pressing('[role=tab], main button, header button', (name) =>
    /^(Globe|Flat|Plots|Tables|Differences|Zoom|North up|Use the)/.test(name),
  ),
  dock: pressing('button', (name) => /^(Open|Collapse) the dock/.test(name)),
  async resize(app, random) {
    const size = random.pick(WINDOWS);
    await app.page.setViewportSize(size);
    return size.width;
  },
  escape: (app) => app.page.keyboard.press('Escape'),
  async example(app, random) {
    await app.button('Examples').click();
    await app.page.locator(':popover-open button').first().waitFor();
    return pressing(':popover-open button')(app, random);
  },
  async drop(app, random) {
    const names = [
      ...new Set(Array.from({ length: random.pick([1, 1, 2, 3]) }, () => random.pick(Object.keys(FILES)))),
    ];
    await app.startDrop(Object.fromEntries(names.map((name) => [name, FILES[name]])));
    return names.join();
  },
  async duplicate(app) {
    if ((await app.analyses()).length > 0) await fromMenu(app, /^More for/, 'Duplicate');
  },
  async delete(app, random) {
    for (let left = random.pick([1, 9]); left > 0 && (await app.analyses()).length > 0; left--)
      await fromMenu(app, /^More for/, 'Delete');
  },
  async undo(app, random) {
    const [button, times] = [app.button(random.pick(['Undo', 'Undo', 'Redo'])), random.pick([1, 1, 2, 6])];
    for (let left = times; left > 0 && (await button.isEnabled()); left--) await button.click();
    return `${await button.getAttribute('aria-label')} ${times}`;
  },
  async undoAndRedo(app) {
    if (!(await app.button('Undo').isEnabled())) return;
    const before = await workOn(app);
    for (const name of ['Undo', 'Redo']) await app.button(name).click();
    await app.settledOrCancelled();
    await expectSameWork(app, before);
  },
  async reload(app) {
    const before = await workOn(app);
    await app.page.reload();
    await app.settledOrCancelled();
    await expectSameWork(app, before);
  },
  /** Opens a link to other work, and comes back. */
  async link(app, random, link) {
    const before = await workOn(app);
    // Undo can have led back to the link's own work.
    if (before.analyses.includes('From a link')) return undefined;
    await app.page.evaluate((hash) => (location.hash = hash), link);
    await app.page.locator('aside li .name', { hasText: 'From a link' }).waitFor();
    await app.settledOrCancelled();
    const way = random.pick(['Undo', 'Back to my work', 'Restore the previous work']);
    // With nothing of the user's on the page, the way back leads to older work.
    if (way === 'Undo' || (await app.button('Back to my work').count()) === 0)
      await app.button('Undo').click();
    else if (way === 'Back to my work') await app.button(way).dispatchEvent('click');
    else await fromMenu(app, 'Share', way);
    await expect.poll(() => app.analyses()).not.toContain('From a link');
    await app.settledOrCancelled();
    await expectSameWork(app, before);
    return way;
  },
  async export(app) {
    const button = app.page
      .getByRole('group', { name: 'Export this analysis' })
      .getByRole('button', { name: 'GeoJSON' });
    if ((await button.count()) === 0) return;
    const { isStale } = await panelOf(app);
    const saving = app.page
      .waitForEvent('download', { timeout: isStale ? 1000 : 60_000 })
      .catch(() => undefined);
    await button.click();
    const download = await saving;
    expect(download === undefined, 'a stale answer is refused, and no other').toBe(isStale);
    if (!download) return;
    const { features } = JSON.parse(Buffer.concat(await (await download.createReadStream()).toArray()));
    for (const { geometry } of features.slice(0, 200)) if (geometry) expectWellFormed(geometry);
  },
};

export const WEIGHTS = {
  tool: 5,
  type: 9,
  press: 4,
  tick: 3,
  filter: 4,
  useLayer: 3,
  reference: 2,
  choose: 3,
  search: 2,
  clickMap: 3,
  drag: 2,
  drop: 3,
  example: 2,
  undo: 2,
  reload: 2,
  fold: 2,
  view: 2,
};
export const REMOVING = ['delete', 'undo'];
