import { defineAnalysis, type Context } from '../../engine/analysis.ts';
import { contentCache } from '../../engine/cache.ts';
import { gather, type Findings, type Part } from '../../engine/result.ts';
import { motionOf } from '../../orbit/kepler.ts';
import { limitsFor } from '../../radio/limit.ts';
import { emptyTally, Simulation, type Tally } from '../../radio/simulation.ts';
import { constellationNamePart } from '../shared/constellation-fields.ts';
import { judgeAllLimits } from './all-limits.ts';
import { command } from './command.ts';
import { editing } from './editing.ts';
import { geometryPart, runPart } from './findings.ts';
import { epfdSchema, type EpfdInput } from './input.ts';
import { noLimitPart } from './limit-notes.ts';
import { gridStations, mapStepsOf, marginMapPart, type MapRow } from './margin-map.ts';
import type { Role } from './roles.ts';
import { rulesAt } from './rules.ts';
import { describeSteps, requireFeasible, scheduleFigures } from './schedule.ts';
import { outlineOf, studyOf, type Outline, type Study } from './study.ts';
import { fleetOf } from './system.ts';
import { talliesOf } from './tallies.ts';
import { checkedPoints, summaryOf, verdictPart } from './verdict.ts';

/** In steps times satellites: the most that is run for a preview during a drag. */
const DRAFT_SIZE = 1e7;

const mapCache = contentCache<MapRow[]>(2);

function planPart({ schedule, fleet }: Outline): Part {
  return gather(
    {
      verdict: `Planned, not run: ${describeSteps(schedule)}`,
      figures: scheduleFigures(schedule, fleet.orbits.length),
    },
    fleet.remarks,
  );
}

/** The map of the margin. `show` is called with the partial map as it fills. */
async function mapOf(
  input: EpfdInput,
  context: Context,
  study: Study,
  show: (map: Part<Role>, stepsDone: number, allSteps: number) => void,
): Promise<Part<Role>> {
  const { fleet, filed, schedule } = study;
  const stations = gridStations(context.earth, input);
  const mapSteps = mapStepsOf(input, fleet.orbits, schedule);
  const { steps } = mapSteps;
  requireFeasible(steps * stations.length, 'mapDurationS', 'mapSpacingDeg');
  const run = {
    ...study.run,
    ...mapSteps,
    intervalSteps: steps,
    motions: fleet.orbits.map((orbit) => motionOf(orbit)),
  };
  const sites = stations.map((station) => ({ station, rules: rulesAt(input, filed, station.lat) }));
  const rulesKey = sites.map(({ rules }) => [rules, [...rules.planeExclusionsDeg]]);
  const rows = await mapCache(
    [{ ...run, mask: study.maskKey }, input.dishM, input.frequencyHz, stations, rulesKey],
    async () => {
      const found: MapRow[] = [];
      for await (const { site, tally, fraction, isMilestone } of talliesOf({ run, sites }, steps, context)) {
        const station = stations[site]!;
        found[site] = {
          ...station,
          ...summaryOf(checkedPoints(limitsFor(input, station.lat)[0]!, tally), tally),
        };
        if (isMilestone)
          show(marginMapPart(input, mapSteps, found), fraction * steps * sites.length, steps * sites.length);
      }
      return found;
    },
  );
  return marginMapPart(input, mapSteps, rows);
}

async function findingsOf(input: EpfdInput, context: Context, study: Study): Promise<Findings<Role>> {
  const { run, site } = study;
  const [limit] = study.limits;
  const geometry = geometryPart(context.earth, study.station, input);
  const simulation = new Simulation(run, site);
  let mapShare = 0;
  const map: Part<Role> | undefined = !input.map
    ? undefined
    : limit
      ? await mapOf(input, context, study, (soFar, stepsDone, allSteps) => {
          mapShare = allSteps / (allSteps + run.steps);
          const shareDone = (mapShare * stepsDone) / allSteps;
          context.onProgress?.(shareDone);
          context.onPartial?.(
            gather<Role>({ verdict: 'Mapping the margin', shareDone }, soFar, geometry, study.remarks),
          );
        })
      : { warnings: ['With no limit there is no margin, so the map is left out.'] };

  const findings = (tally: Tally): Findings<Role> =>
    gather<Role>(
      verdictPart(study, tally),
      !limit && noLimitPart(input),
      runPart(study, simulation, tally),
      map,
      geometry,
      study.remarks,
    );
  const steps = context.isDraft ? Math.min(run.steps, Math.ceil(DRAFT_SIZE / run.motions.length)) : run.steps;
  let whole = emptyTally(run, 0, 0);
  for await (const { tally, fraction, isMilestone } of talliesOf({ run, sites: [site] }, steps, context)) {
    whole = tally;
    context.onProgress?.(mapShare + (1 - mapShare) * fraction);
    if (isMilestone && tally.steps < run.steps) context.onPartial?.(findings(tally));
  }
  return findings(whole);
}

export const analysis = defineAnalysis({
  schema: epfdSchema,
  command,
  editing,
  subject: ({ place }) => place,
  stage: 'below-map',
  isSlow: () => true,
  usesThreads: true,
  comparing: {
    subjects: { marginDb: 'the margin', maxEpfdDbwM2: 'the greatest EPFD' },
    unmeasured: ['margin-cell', 'satellite', 'interferer'],
  },

  async run(fields, context) {
    const { dishM, frequencyHz } = fields;
    if (dishM === undefined || frequencyHz === undefined) return judgeAllLimits(fields, context);
    const [input, { earth }] = [{ ...fields, dishM, frequencyHz }, context];
    const outline = outlineOf(input, earth, await fleetOf(input));
    if (input.plan)
      return gather<Role>(
        constellationNamePart(input),
        planPart(outline),
        geometryPart(earth, outline.station, input),
      );
    return findingsOf(input, context, await studyOf(input, earth, outline));
  },
});
