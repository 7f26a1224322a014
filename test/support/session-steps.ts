// What a user can do in a tab, for the model-based test of the workspace and its storage.
import fc from 'fast-check';
import { vi } from 'vitest';
import { USUAL_INPUTS } from './inputs.ts';
import { follow, startedTab } from './page.ts';
import { maskXml, operatingXml, ORBITS } from './samples.ts';

const INPUTS = {
  ring: USUAL_INPUTS.ring,
  places: {
    places: ['Ku', 'Ka', 'Ku'].map((band, index) => ({
      name: `P${index}`,
      lat: index,
      lon: 5,
      properties: { band },
    })),
  },
  triangle: USUAL_INPUTS.triangle,
  shadow: USUAL_INPUTS.shadow,
  epfd: { ...USUAL_INPUTS.epfd, map: false, durationS: 600, maskDeg: 10 },
};
/** Some are out of range, some fail in the run, and some are valid only beside another. */
const TYPED = {
  station: [{ maskDeg: 10 }, { maskDeg: 20 }, { maskDeg: 500 }],
  ring: [{ rangesM: [2e5] }, { rangesM: [-1] }, { rangesM: [] }, { speedMps: 200 }, { durationsS: [600] }],
  triangle: [
    { altitudeM: undefined },
    { altitudeM: 5000 },
    { groundRangeM: 9000 },
    { elevationDeg: undefined },
    { elevationDeg: 95 },
  ],
  shadow: [{ satelliteLon: 20 }, { satelliteLon: 170 }, { horizonDeg: 500 }, { horizonDeg: 2 }],
  epfd: [
    { dishM: 2 },
    { dishM: -1 },
    { satelliteLon: 170 },
    { satelliteLon: 0 },
    { coFrequency: 1.5 },
    { coFrequency: 2 },
  ],
};
/** Some keep nothing, and some name a column that a layer lacks. */
const FILTERS = ['', 'band = Ku', 'band = Ka', 'band = X', 'lat > 1', 'areaM2 > 1km2', 'role = centre', 'p1'];
const FILES = {
  'sites.csv': 'name,lat,lon,band\nA,50,-5,Ku\nB,48,11,C\nC,10,179,Ku\n',
  'orbits.csv': ORBITS.join('\n'),
  'mask.xml': maskXml({ 0: { 0: { 0: -170 } } }),
  'operating.xml': operatingXml('<max_co_freq a="0">1.5</max_co_freq>'),
  'junk.bin': '\0\u0001\u0002',
};

/** What tells one version of the work from another. */
export function contentOf({ earth, units, analyses }) {
  const entries = analyses.map(({ kind, name, where, style, input, uses }) => [
    kind,
    name,
    where,
    style,
    input,
    uses,
  ]);
  return JSON.stringify([earth, units, entries], (_, value) =>
    ArrayBuffer.isView(value)
      ? value.length
      : value?.constructor === Object
        ? Object.fromEntries(Object.entries(value).sort())
        : value,
  );
}

export async function openTab() {
  const tab = Object.assign(await startedTab(), { drafts: {}, steps: new Map() });
  tab.panelId = tab.workspace.selectedId;
  await follow(tab);
  return tab;
}

/** As a text field does. */
function type({ workspace, refusals, drafts }, index) {
  const { id, kind } = workspace.selected ?? {};
  const patch = TYPED[kind]?.[index % TYPED[kind].length];
  if (!patch) return;
  const [key] = Object.keys(patch);
  Object.assign(drafts, patch);
  const typed = {
    id: key,
    apply: () => workspace.edit(id, { [key]: drafts[key] }),
    release: () => delete drafts[key],
  };
  const fault = refusals.offer(key, typed.apply);
  if (fault) refusals.hold(typed, fault);
  else typed.release();
}

const pick = (list, index) => list[index % list.length];
const anyIndex = fc.nat(29);

/** The first tab of a session is the one in front. `opens` marks a step that leaves the present piece of work. */
export const STEPS = [
  {
    name: 'add',
    weight: 3,
    argument: fc.constantFrom(...Object.keys(INPUTS)),
    take: (tab, kind) => tab.workspace.add(kind, INPUTS[kind]),
  },
  { name: 'type', weight: 6, argument: anyIndex, take: type },
  {
    name: 'earth',
    argument: fc.constantFrom('wgs84', 'itu'),
    take: (tab, earth) => tab.workspace.change({ earth }),
  },
  {
    name: 'units',
    argument: fc.constantFrom('km', 'nm'),
    take: (tab, units) => tab.workspace.change({ units }),
  },
  {
    name: 'select',
    argument: anyIndex,
    take: ({ workspace }, index) => workspace.select(pick(workspace.work.entries, index)?.id),
  },
  {
    name: 'member',
    argument: anyIndex,
    take: ({ workspace }, index) => workspace.selectMember(pick(workspace.members, index)?.identity.key),
  },
  {
    name: 'filter',
    weight: 3,
    argument: fc.tuple(anyIndex, fc.constantFrom(...FILTERS)),
    take({ workspace }, [index, where]) {
      const entry = pick([...workspace.entries, workspace.answering], index);
      if (entry && entry.kind !== 'epfd') workspace.setFilter(entry.id, where);
    },
  },
  {
    name: 'style',
    argument: fc.constantFrom(undefined, { colourBy: 'band' }, { sizeBy: 'lat', filled: true }),
    take: ({ workspace }, style) => workspace.selected && workspace.update(workspace.selectedId, { style }),
  },
  {
    name: 'use',
    weight: 4,
    argument: fc.tuple(
      anyIndex,
      fc.option(fc.constantFrom(...FILTERS.slice(1)), { nil: undefined, freq: 2 }),
    ),
    async take({ workspace }, [index, where]) {
      const source = pick(
        workspace.entries.filter(({ analysis }) => analysis.members),
        index,
      );
      // Three ranges round three places are slow, and so wait for the worker.
      const rangesM = index % 2 ? [1e5] : [1e5, 2e5, 3e5];
      if (source && source !== workspace.sample)
        await workspace.add('ring', { rangesM }, { uses: { places: [{ layer: source.id, where }] } });
    },
  },
  {
    name: 'stopUsing',
    take: ({ workspace }) =>
      workspace.selected?.uses && workspace.setReferences(workspace.selectedId, 'places', []),
  },
  {
    name: 'drag',
    weight: 2,
    argument: anyIndex,
    take({ workspace }, index) {
      const { id, kind, analysis, input, derivation } = workspace.selected ?? {};
      const handle =
        kind === 'ring' && !derivation?.awaited.length && pick(analysis.editing.handles(input), index);
      if (handle) workspace.edit(id, handle.move({ lat: index, lon: 0 }));
    },
  },
  {
    name: 'reorder',
    argument: anyIndex,
    take: ({ workspace }, index) =>
      workspace.selected && workspace.move(workspace.selectedId, index % workspace.entries.length),
  },
  // It is refused while another layer waits for this one's result.
  {
    name: 'delete',
    take: ({ workspace, notices }) =>
      notices.attempt(() => workspace.selected && workspace.remove(workspace.selectedId)),
  },
  {
    name: 'drop',
    argument: fc.subarray(Object.keys(FILES), { minLength: 1 }),
    async take(tab, names) {
      const declining = setInterval(() => tab.asking.question?.answer(undefined), 5);
      await tab.openFiles(names.map((name) => new File([FILES[name]], name)));
      clearInterval(declining);
      // A new EPFD's week would make each check slow.
      for (const { id, kind, input } of tab.workspace.work.entries)
        if (kind === 'epfd' && !input.stepS)
          tab.workspace.edit(id, { durationS: 600, stepS: 20, walker: input.walker && 'iridium' });
    },
  },
  { name: 'undo', weight: 5, rewinds: 'past', take: (tab) => tab.workspace.undo() },
  { name: 'redo', weight: 2, rewinds: 'future', take: (tab) => tab.workspace.redo() },
  {
    name: 'link',
    weight: 2,
    opens: true,
    async take(tab, _, session) {
      const { checkScenario } = await import('../../src/scenario/scenario.ts');
      const analyses = [{ kind: 'triangle', name: `Link ${++session.links}`, input: INPUTS.triangle }];
      await tab.replaceWork(
        await checkScenario({ format: 'sightline-scenario', version: 1, analyses }),
        'the link',
        true,
      );
    },
  },
  { name: 'back', weight: 2, opens: true, take: (tab) => tab.keeper.restorePrevious() },
  {
    name: 'reopen',
    opens: true,
    argument: anyIndex,
    async take({ keeper }, index) {
      const version = pick(await keeper.recent(), index);
      if (version) await keeper.reopen(version);
    },
  },
  {
    name: 'reload',
    async take(tab, _, { tabs }) {
      await tab.keeper.save();
      tabs[0] = await openTab();
    },
  },
  {
    name: 'otherTab',
    async take(tab, _, { tabs }) {
      await tab.keeper.save();
      if (tabs.length === 1) tabs.push(await openTab());
      tabs.reverse();
    },
  },
  {
    name: 'finishRun',
    weight: 3,
    argument: anyIndex,
    take: ({ runs }, index) => pick([...runs], index)?.finish(),
  },
  { name: 'reportRun', argument: anyIndex, take: ({ runs }, index) => pick([...runs], index)?.report() },
  { name: 'cancel', take: ({ outcomes, workspace }) => outcomes.get(workspace.selectedId)?.cancel() },
  { name: 'runAgain', take: ({ outcomes, workspace }) => outcomes.get(workspace.selectedId)?.runAgain() },
  { name: 'wait', argument: fc.constantFrom(400, 800), take: (_, waitMs) => vi.advanceTimersByTime(waitMs) },
];
