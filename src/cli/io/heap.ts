import { setFlagsFromString } from 'node:v8';

const GROWTH_PERCENT = { 'large file': 12, comparison: 30, batch: 30 };

/** Left to itself, V8 lets the heap grow to four times what is in use before it collects the rest. */
export function limitHeapGrowth(job: keyof typeof GROWTH_PERCENT): void {
  setFlagsFromString(`--heap-growing-percent=${GROWTH_PERCENT[job]}`);
}
