// The gains of a file that names the frequency of each.
import { InputError } from '../../base/input-error.ts';
import { abridgedList, counted, formatFrequency } from '../../text/display.ts';
import { mention } from '../../text/mentions.ts';
import { Samples, type Reading } from './samples.ts';

const MAX_NAMED = 12;

/** Keeps the gains of the chosen set, which counts the frequencies from 1, or else those of them all. */
export class SamplesByFrequency {
  private readonly samples = new Samples();
  private readonly sets = new Map<number | undefined, number>();

  constructor(private readonly chosenSet: number | undefined) {}

  add(frequencyHz: number | undefined, angleDeg: number, planeDeg: number, gainDb: number): void {
    if (!this.sets.has(frequencyHz)) this.sets.set(frequencyHz, this.sets.size + 1);
    if (this.chosenSet === undefined || this.sets.get(frequencyHz) === this.chosenSet)
      this.samples.add(angleDeg, planeDeg, gainDb);
  }

  finish(): Pick<Reading, 'rings' | 'frequencyHz' | 'doubts'> {
    const frequenciesHz = [...this.sets.keys()];
    const { chosenSet } = this;
    if (chosenSet !== undefined && chosenSet > frequenciesHz.length)
      throw new InputError(
        `It has ${counted(frequenciesHz.length, 'set')} of cuts, so there is no set ${chosenSet}. Choose another.`,
        { fields: ['patternSet'] },
      );
    const rings = this.samples.rings();
    if (chosenSet !== undefined || frequenciesHz.length < 2) {
      const repeated = 'The file has several gains for some directions. The greatest is judged.';
      return {
        rings,
        frequencyHz: frequenciesHz[(chosenSet ?? 1) - 1],
        doubts: this.samples.conflicts > 0 ? [repeated] : [],
      };
    }
    const names = frequenciesHz.map((each) =>
      each === undefined ? 'one that it does not name' : formatFrequency(each),
    );
    const several = `The file has ${names.length} frequencies: ${abridgedList(names, MAX_NAMED)}. The greatest gain of them all is judged, unless one is chosen by its number${mention('patternSet')}.`;
    return { rings, doubts: [several] };
  }
}
