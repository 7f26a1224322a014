import { EXAMPLES } from '../../src/app/shell/examples.ts';
import { analyse } from '../../src/index.ts';

/** Runs one of the app's examples. */
export function example(title, patch = {}, earth) {
  const found = Object.values(EXAMPLES)
    .flat()
    .find((each) => each.title === title);
  return analyse(found.kind, { ...found.input, ...patch }, { earth: earth ?? found.earth });
}
