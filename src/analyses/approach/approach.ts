import { defineAnalysis } from '../../engine/analysis.ts';
import { command } from './command.ts';
import { editing } from './editing.ts';
import { approachSchema } from './input.ts';
import { publishedFindings } from './published.ts';
import { typedFindings } from './typed.ts';

export const analysis = defineAnalysis({
  schema: approachSchema,
  command,
  editing,
  comparing: {
    subjects: { startAltitudeM: 'the start of the path', finalDistanceM: 'the final segment' },
  },
  subject: ({ threshold }) => threshold,
  run: (input, context) =>
    input.procedure ? publishedFindings(input, input.procedure, context) : typedFindings(input, context),
});
