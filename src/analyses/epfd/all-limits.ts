// Every curve of Article 22 in the mask's band, at one geometry. A system meets the Article only if it meets them all.
import { InputError } from '../../base/input-error.ts';
import { sum } from '../../base/lists.ts';
import type { Context } from '../../engine/analysis.ts';
import {
  figuresOf,
  gather,
  quantity,
  rowsOf,
  type Findings,
  type Item,
  type Part,
} from '../../engine/result.ts';
import { ARTICLE_22 } from '../../radio/article22.ts';
import { judgedFrequencyHz, serviceOf } from '../../radio/limit.ts';
import { emptyTally, Simulation, type Tally } from '../../radio/simulation.ts';
import { counted, formatFrequency, trimmed } from '../../text/display.ts';
import { constellationNamePart } from '../shared/constellation-fields.ts';
import { geometryPart, runPart } from './findings.ts';
import type { EpfdFields, EpfdInput } from './input.ts';
import { describeBands } from './limit-notes.ts';
import { MARGIN, MARGIN_PERCENT, PASSES, seconds } from './quantities.ts';
import type { Role } from './roles.ts';
import { requireFeasible } from './schedule.ts';
import { outlineOf, studyOf, type Outline, type Study } from './study.ts';
import { filedBandsOf, fleetOf } from './system.ts';
import { talliesOf } from './tallies.ts';
import { describeVerdict, judge, passesAll, soFarPart, verdictPart, type Judgement } from './verdict.ts';

const TABLE = quantity('table', 'Table', 'text');
const DISH = { ...quantity('dishM', 'Dish', 'number', 2), symbol: 'm' };
const FREQUENCY = quantity('frequencyHz', 'Frequency', 'frequency', 5);
const CURVE_COLUMNS = [
  TABLE,
  DISH,
  FREQUENCY,
  { ...quantity('bandwidthHz', 'Bandwidth', 'count'), symbol: 'Hz' },
];
const RUN_COLUMNS = [seconds('stepS', 'Step'), quantity('steps', 'Steps', 'count')];

const SCOPE =
  'Every curve is judged at this one geometry, and the Bureau searches for the worst. Each is run at the lowest frequency that it shares with the mask, plus half its bandwidth (D2.1). A dish’s two bandwidths share one run, at the lower of their frequencies. The plots and the other tables are of the worst curve.';

/** One dish at one frequency. Its curves differ only in bandwidth, so they share a run. */
interface Case {
  readonly input: EpfdInput;
  readonly outline: Outline;
}

interface Finished {
  readonly input: EpfdInput;
  readonly study: Study;
  readonly tally: Tally;
  readonly judgements: readonly Judgement[];
}

async function inputsFor(fields: EpfdFields): Promise<EpfdInput[]> {
  const bands = await filedBandsOf(fields);
  const tables = ARTICLE_22.filter((table) => (fields.service ?? serviceOf(table)) === serviceOf(table));
  const inputs = tables.flatMap((table) => {
    const frequenciesHz = new Set(
      bands.flatMap((band) => judgedFrequencyHz(table, table.curves[0]![1], band) ?? []),
    );
    const dishesM = new Set(table.curves.map(([dishM]) => dishM));
    return [...frequenciesHz].flatMap((frequencyHz) =>
      [...dishesM].map((dishM) => ({ ...fields, dishM, frequencyHz, service: serviceOf(table) })),
    );
  });
  if (inputs.length > 0) return inputs;
  throw new InputError(
    `Article 22 has no curve${fields.service ? ' for that service' : ''} in the mask’s band. Its tables cover ${describeBands()} GHz. Give another mask, or one dish and frequency.`,
    { fields: ['pfdMask'] },
  );
}

function curveItems(
  { input: { dishM, frequencyHz }, outline }: Case,
  judgements?: readonly Judgement[],
): Item[] {
  const { table, curves } = outline.limits[0]!;
  const { stepS, steps } = outline.schedule;
  return curves.map(({ bandwidthKhz }, index) => {
    const { tightest, passes = null, doubts } = judgements?.[index] ?? {};
    return {
      identity: { key: `curve ${table.name} ${dishM} ${frequencyHz} ${bandwidthKhz}` },
      row: {
        table: table.name,
        dishM,
        frequencyHz: frequencyHz + 500 * (bandwidthKhz - curves[0]!.bandwidthKhz),
        bandwidthHz: 1000 * bandwidthKhz,
        marginDb: tightest?.marginDb ?? null,
        passes,
        marginPercent: tightest?.percentNotExceeded ?? null,
        doubt: doubts?.[0]?.brief ?? null,
        stepS,
        steps,
      },
    };
  });
}

function compliancePart(cases: readonly Case[], finished: readonly Finished[]): Part {
  const items = cases.flatMap((each, index) => curveItems(each, finished[index]?.judgements));
  const columns = [
    ...CURVE_COLUMNS,
    MARGIN,
    PASSES,
    MARGIN_PERCENT,
    quantity('doubt', 'Why no pass', 'text'),
    ...RUN_COLUMNS,
  ];
  return { tables: [{ id: 'compliance', title: 'Every curve', columns, ...rowsOf(items) }] };
}

/** A failure comes before a doubt, and a doubt before a pass. Among equals, the least margin. */
function worstOf(finished: readonly Finished[]): Finished {
  const rank = ({ judgements }: Finished): number => [false, null, true].indexOf(passesAll(judgements));
  const marginDb = ({ judgements }: Finished): number =>
    Math.min(...judgements.map(({ tightest }) => tightest?.marginDb ?? Number.MAX_VALUE));
  return finished.toSorted((a, b) => rank(a) - rank(b) || marginDb(a) - marginDb(b))[0]!;
}

function describeCase({ input, study }: Finished): string {
  return `${trimmed(input.dishM, 2)} m dish of Table ${study.limits[0]!.table.name}, at ${formatFrequency(input.frequencyHz)}`;
}

function headlinePart(finished: readonly Finished[], worst: Finished): Part {
  const all = finished.flatMap(({ judgements }) => judgements);
  const countOf = (passes: boolean | null): number => all.filter((each) => each.passes === passes).length;
  const unjudged = countOf(null) > 0 ? `, and ${countOf(null)} cannot be judged` : '';
  const { dishM, frequencyHz } = worst.input;
  const row = { table: worst.study.limits[0]!.table.name, dishM, frequencyHz };
  const own = verdictPart(worst.study, worst.tally);
  return {
    ...own,
    verdict: `${describeVerdict(worst.judgements)}, for the ${describeCase(worst)}. At this one geometry it meets ${countOf(true)} of ${counted(all.length, 'curve')}${unjudged}`,
    figures: [...own.figures!, ...figuresOf(row, [TABLE, DISH, FREQUENCY])],
    warnings: finished.flatMap((each) => {
      const doubt = each.judgements
        .flatMap(({ doubts }) => doubts)
        .find((one) => !each.study.omissions.includes(one));
      return doubt ? `For the ${describeCase(each)}: ${doubt.text}` : [];
    }),
    notes: [{ text: SCOPE, level: 'guess' }],
  };
}

export async function judgeAllLimits(fields: EpfdFields, context: Context): Promise<Findings<Role>> {
  const { earth } = context;
  const [inputs, fleet] = [await inputsFor(fields), await fleetOf(fields)];
  const cases = inputs.map((input) => ({ input, outline: outlineOf(input, earth, fleet) }));
  const allSteps = sum(cases.map(({ outline }) => outline.schedule.steps));
  const finished: Finished[] = [];
  const geometry = geometryPart(earth, cases[0]!.outline.station, fields);
  const unfinished = (headline: Part): Findings<Role> =>
    gather<Role>(
      headline,
      compliancePart(cases, finished),
      geometry,
      constellationNamePart(fields),
      fleet.remarks,
    );
  if (fields.plan)
    return unfinished({
      verdict: `Planned, not run: ${counted(cases.length, 'run')}, of ${counted(allSteps, 'step')} in all`,
    });
  if (context.isDraft) return unfinished(soFarPart(0));

  // Any fault of the input is found before the first long run.
  const studies: Study[] = [];
  for (const { input, outline } of cases) studies.push(await studyOf(input, earth, outline));
  requireFeasible(allSteps, 'durationS', 'stepS');
  let stepsDone = 0;
  for (const [index, study] of studies.entries()) {
    const { run, site } = study;
    let whole = emptyTally(run, 0, 0);
    context.onPartial?.(unfinished(soFarPart(stepsDone / allSteps)));
    for await (const { tally } of talliesOf({ run, sites: [site] }, run.steps, context)) {
      whole = tally;
      context.onProgress?.((stepsDone + tally.steps) / allSteps);
    }
    stepsDone += run.steps;
    finished.push({
      input: inputs[index]!,
      study,
      tally: whole,
      judgements: judge(study, study.limits[0]!, whole),
    });
  }
  const worst = worstOf(finished);
  const { study, tally } = worst;
  return gather<Role>(
    compliancePart(cases, finished),
    headlinePart(finished, worst),
    runPart(study, new Simulation(study.run, study.site), tally),
    geometry,
    study.remarks,
  );
}
