// Random sessions of one or two tabs, with no page. After each step no work is lost, and no answer is untrue.
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { analyse, readScenario, runScenario, writeScenario } from '../../../src/index.ts';
import { emptyBrowser, follow, loadLayerKinds } from '../../support/page.ts';
import { SEED } from '../../support/reference.ts';
import { contentOf, openTab, STEPS } from '../../support/session-steps.ts';

await loadLayerKinds();
afterEach(() => vi.useRealTimers());

const SESSIONS = Number(process.env.SIGHTLINE_SESSIONS ?? 40);

async function expectNothingLost({ tabs, owed }) {
  const { readHistory, readKept, readLatest } = await import('../../../src/app/state/work-store.ts');
  const kept = await Promise.all((await readHistory()).map(({ revision }) => readKept(revision)));
  const found = [
    (await readLatest())?.work,
    ...kept,
    ...tabs.map(({ workspace }) => workspace.toScenario()),
    // What a tab has just left is written when it next saves.
    ...tabs.flatMap(({ workspace }) => [...workspace.left.values()].map(({ scenario }) => scenario)),
  ];
  const contents = new Set(found.filter(Boolean).map(contentOf));
  expect([...owed].filter((content) => !contents.has(content))).toEqual([]);
}

/** What the library gives for one layer of the work as it is saved, or for the selected member. */
async function runAfresh(workspace, entry) {
  const { earth } = workspace.work;
  if (entry === workspace.member) return analyse(entry.kind, entry.input, { earth, where: entry.where });
  const scenario = await readScenario(writeScenario(workspace.toScenario()));
  const index = workspace.entries.indexOf(entry);
  const analyses = scenario.analyses.map((each, at) => ({ ...each, hidden: at !== index }));
  return (await runScenario({ ...scenario, analyses }))[0];
}

async function expectTrueAnswers({ workspace, answerOf, withAwaited, outcomes, drafts, refusals }) {
  const { work, entries, member, selected } = workspace;
  for (const entry of [...entries, ...(member ? [member] : [])]) {
    const shown = { ...entry.input, ...((entry === selected || entry === member) && drafts) };
    const { standing, result, errors } = answerOf(entry);
    const { wasCancelled } = outcomes.get(entry.id);
    const isBusy = withAwaited(entry).some(({ id }) => outcomes.get(id).isBusy);
    if (standing === 'pending') expect(isBusy).toBe(true);
    if (standing === 'stale')
      expect([result?.verdict, errors.length > 0 || isBusy || wasCancelled]).toEqual([undefined, true]);
    if (standing === 'stale' || result?.shareDone !== undefined)
      expect(result?.tables.flatMap(({ rows }) => rows).some(({ passes }) => passes) ?? false).toBe(false);
    if (standing !== 'current') continue;
    const afresh = result.shareDone === undefined ? await runAfresh(workspace, entry) : undefined;
    // A member that its own filter hides is still in the fields, and so still selected.
    const isHidden = entry === member && afresh?.filter?.keptCount === 0;
    const passing = isHidden ? afresh.input : shown;
    expect([result.input, result.earth, result.style]).toEqual([passing, work.earth, entry.style]);
    if (!afresh) continue;
    const answerIn = ({ verdict, figures, features }) => [
      verdict,
      figures,
      features.map(({ properties }) => properties),
    ];
    expect(answerIn(result)).toEqual(answerIn(afresh));
  }
  // Values that are valid together are never left refused.
  if (refusals.list.length > 0)
    expect(selected.analysis.schema.safeParse({ ...selected.input, ...drafts }).success).toBe(false);
}

/** The model is `owed`: each piece of work as the user last left it. An edit pays off the version before it. */
function commandOf({ name, take, opens, rewinds }, argument, isSaved) {
  return {
    toString: () => `${name}(${JSON.stringify(argument)})${isSaved ? '' : ' in haste'}`,
    check: () => true,
    async run(owed, session) {
      const { workspace, steps } = session.tabs[0];
      const [before, lastStep] = [contentOf(workspace.toScenario()), workspace.past.at(-1)];
      const crossed = rewinds && steps.get(workspace[rewinds].at(-1));
      const depth = workspace.past.length;
      await take(session.tabs[0], argument, session);
      const tab = session.tabs[0];
      if (tab.workspace !== workspace || workspace.selectedId !== tab.panelId) tab.refusals.release();
      tab.panelId = tab.workspace.selectedId;
      await follow(tab);
      if (tab.workspace === workspace) {
        // Each step of undo remembers whether it passes from one piece of work to another.
        if (rewinds && workspace.past.length !== depth)
          steps.set(workspace[rewinds === 'past' ? 'future' : 'past'].at(-1), crossed);
        else if (opens && workspace.past.at(-1) !== lastStep) steps.set(workspace.past.at(-1), true);
        const after = contentOf(workspace.toScenario());
        if (!opens && !crossed && after !== before) {
          owed.delete(before);
          if (workspace.work.entries.some((entry) => entry !== workspace.sample)) owed.add(after);
        }
      }
      if (isSaved) await tab.keeper.save();
      await expectNothingLost({ ...session, owed });
      await expectTrueAnswers(tab);
      expect(
        tab.notices.list.filter(
          ({ topic }) => topic === 'storage' || (topic === 'tabs' && session.tabs.length === 1),
        ),
      ).toEqual([]);
    },
  };
}

test('no session loses work or shows an untrue answer', { timeout: 60_000 * SESSIONS }, async () => {
  const commands = STEPS.flatMap((step) =>
    Array(step.weight ?? 1).fill(
      fc
        .tuple(step.argument ?? fc.constant(null), fc.nat(3))
        .map(([argument, haste]) => commandOf(step, argument, haste > 0)),
    ),
  );
  await fc.assert(
    fc.asyncProperty(fc.commands(commands, { maxCommands: 50, size: 'max' }), async (sequence) => {
      emptyBrowser();
      vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
      const real = { tabs: [await openTab()], links: 0 };
      await fc.asyncModelRun(() => ({ model: new Set(), real }), sequence);
      vi.clearAllTimers();
    }),
    { seed: SEED, numRuns: SESSIONS },
  );
});
