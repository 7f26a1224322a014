// Stands in for the app's worker. Each run waits until a test lets it report, end or fail.
import { identify } from '../../src/scenario/recognise.ts';
import { analyse } from '../../src/scenario/analyse.ts';

class Cancelled extends Error {}

/** The module that one tab has in place of background.ts, with the runs that it holds. */
export function heldWorker() {
  const runs = new Set();
  class Background {
    analyse(kind, input, { onPartial, earth, compare }) {
      return new Promise((resolve, reject) => {
        const settle = (how) => (value) => (runs.delete(run), how(value));
        const run = {
          owner: this,
          input,
          fail: settle(reject),
          finish: () => analyse(kind, input, { earth, compare }).then(settle(resolve), settle(reject)),
          report: () => firstPartial(kind, input, earth).then((some) => some && onPartial?.(some)),
        };
        runs.add(run);
      });
    }

    identify = identify;

    stop() {
      for (const run of runs) if (run.owner === this) run.fail(new Cancelled());
    }
  }
  return { Background, Cancelled, runs };
}

/** A real partial result, from the start of a longer run. None if the input fails. */
async function firstPartial(kind, input, earth) {
  let first;
  const onPartial = (partial) => {
    first = { ...partial, input };
    throw new Cancelled();
  };
  await analyse(kind, { ...input, durationS: 3e6 }, { earth, onPartial }).catch(() => undefined);
  return first;
}
