// Random walks through the app. After each step nothing is lost, the answer is true or marked, the picture is right and
// the console is quiet. `SIGHTLINE_SEED=7 SIGHTLINE_STEPS=500 npx vitest run walk` takes a long one.
import { expect, test } from 'vitest';
import { checkScenario } from '../../src/scenario/scenario.ts';
import { writeLink } from '../../src/scenario/scenario-file.ts';
import { USUAL_INPUTS } from '../support/inputs.ts';
import { SEED } from '../support/reference.ts';
import { site } from './app.ts';
import { expectRightPicture } from './picture.ts';
import { expectTrueAnswer } from './truth.ts';
import { REMOVING, STEPS, WEIGHTS } from './walk-steps.ts';

const STEP_COUNT = Number(process.env.SIGHTLINE_STEPS ?? 40);

/** Park and Miller's generator. */
function randomFrom(seed) {
  let state = 1 + ((seed * 7919) % 2_147_483_646);
  const share = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  return { share, pick: (list) => list[Math.floor(share() * list.length)] };
}

async function answerAnyQuestion(app, random) {
  const dialog = app.page.locator('dialog[open]');
  while (await dialog.count()) {
    const choices = await dialog.getByRole('button', { name: /^(Keep mine|Switch everything)$/ }).all();
    await (choices.length > 0 ? random.pick(choices).click() : app.page.keyboard.press('Escape'));
    // The rest of a drop is read once its question is answered.
    await app.filesRead();
    await app.settledOrCancelled();
  }
}

test(`${STEP_COUNT} random steps from seed ${SEED}`, { timeout: 30_000 * STEP_COUNT }, async () => {
  const random = randomFrom(SEED);
  const names = Object.keys(STEPS).flatMap((name) => Array(WEIGHTS[name] ?? 1).fill(name));
  const analyses = [{ kind: 'ring', name: 'From a link', input: USUAL_INPUTS.ring }];
  const link = writeLink(await checkScenario({ format: 'sightline-scenario', version: 1, analyses }));
  const app = await site.open({ isPainted: true });
  app.page.setDefaultTimeout(20_000);
  const taken = [];
  try {
    while (taken.length < STEP_COUNT) {
      const [name, before] = [random.pick(names), await app.analyses()];
      taken.push(name);
      taken[taken.length - 1] += ` ${(await STEPS[name](app, random, link)) ?? ''}`;
      await app.settledOrCancelled();
      await answerAnyQuestion(app, random);
      if (!REMOVING.includes(name))
        expect((await app.analyses()).length).toBeGreaterThanOrEqual(before.length);
      await expectTrueAnswer(app);
      await expectRightPicture(app);
      expect(await app.page.locator('body').innerText()).not.toMatch(
        /\bNaN\b|\bundefined\b|\[object |Cannot read prop|is not a function/,
      );
      expect({ console: app.complaints, network: app.outside }).toEqual({ console: [], network: [] });
    }
  } catch (error) {
    await app.page.screenshot({ path: `screenshots/walk-${SEED}.png` });
    error.message = `After ${taken.length} steps, of which the last were:\n${taken.slice(-12).join('\n')}\n${error.message}`;
    throw error;
  }
});
