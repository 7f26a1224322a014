// An approach from an ARINC 424 file.
import { InputError, quoted } from '../../base/input-error.ts';
import type { Context, RunContext } from '../../engine/analysis.ts';
import {
  withExplanation,
  figure,
  gather,
  placeFeature,
  type Findings,
  type Item,
  type Part,
} from '../../engine/result.ts';
import { wrap360 } from '../../geodesy/angles.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { spread } from '../../geodesy/numeric.ts';
import { facts } from '../../places/note.ts';
import { Airport } from '../../procedures/airport.ts';
import type { StoredProcedure } from '../../procedures/approach-input.ts';
import { fly, type FlownLeg } from '../../procedures/fly.ts';
import { NOMINAL_SENTENCE } from '../../procedures/nominal.ts';
import { procedureOf, type Procedure, type Route } from '../../procedures/procedure.ts';
import { titleOf } from '../../procedures/title.ts';
import { parseTimeMs } from '../../text/times.ts';
import { cycleFindings } from './cycle.ts';
import { glidePath, inSpace, plumbLine, type GlidePath } from './glide-path.ts';
import { groundFindings, groundUnder, type GroundPoint } from './ground.ts';
import { thresholdFigures } from './headline.ts';
import { inboundAlong, throughTransition, type Inbound } from './inbound.ts';
import type { ApproachInput } from './input.ts';
import { listingFindings } from './listing.ts';
import { PROFILE_STEPS } from './profile.ts';
import {
  angleSentence,
  checkedFixes,
  obstaclesOf,
  transitionNotes,
  unreachedNotes,
} from './published-checks.ts';
import { publishedFixes, publishedFixFindings, type PublishedFix } from './published-fixes.ts';
import { legFindings } from './published-legs.ts';
import { publishedProfile } from './published-profile.ts';
import type { Role } from './roles.ts';
import { runwayFindings } from './runway.ts';
import { baroNotes, verdictFindings } from './verdict.ts';

function chosenRoutes({ routes }: Procedure, name: string, transition: string | undefined): readonly Route[] {
  if (transition === undefined) return routes;
  const wanted = transition.trim().toUpperCase();
  // A name alone chooses that transition for every aircraft category.
  const chosen = routes.filter(
    (route) => ['', wanted].includes(route.transition) || route.transition.startsWith(`${wanted} `),
  );
  if (chosen.some((route) => route.transition)) return chosen;
  const names = routes.flatMap((route) => route.transition || []);
  const advice = names.length > 0 ? `Choose one of ${names.join(', ')}` : 'It has none, so leave that out';
  throw new InputError(`${name} has no transition ${quoted(transition)}. ${advice}.`, {
    fields: ['transition'],
    path: ['transition'],
  });
}

/** Where the file lacks the threshold's record, the threshold that was found elsewhere stands in for it. */
function withThreshold({ legs }: Route, { threshold, thresholdM }: ApproachInput): Route['legs'] {
  const name = thresholdM === undefined ? undefined : `RW${threshold.name?.split('/')[1]}`;
  const fix = { name: name!, lat: threshold.lat, lon: threshold.lon };
  return legs.map((leg) => (name && !leg.fix && leg.fixName === name ? { ...leg, fix } : leg));
}

function pathAlong(earth: Earth, input: ApproachInput, inbound: Inbound | undefined): GlidePath | undefined {
  if (!inbound || input.thresholdM === undefined) return undefined;
  return glidePath(earth, { ...input, courseDeg: wrap360(inbound.courseDeg) }, inbound.at);
}

function headline(
  title: string,
  input: ApproachInput,
  path: GlidePath | undefined,
  fixes: readonly PublishedFix[],
  { verdict, figures = [] }: Part,
): Part {
  const finalM = fixes.find(({ segment, use }) => segment === 'final' && use === 'FAF')?.distanceM ?? null;
  const final = withExplanation(
    figure('finalDistanceM', 'Final segment', 'distance', finalM, 2),
    `From the final approach fix to the ${path ? 'threshold' : 'missed approach point'}, along the legs.`,
  );
  const noPath = input.thresholdM === undefined ? 'It ends at no known runway' : 'Its final is incomplete';
  return {
    verdict: `${title}. ${path ? (verdict ?? '') : `${noPath}, so it has no glide path.`}`.trim(),
    figures: [
      ...figures,
      ...(path ? [figure('glideDeg', 'Glide angle', 'angle', input.glideDeg)] : []),
      ...(finalM === null ? [] : [final]),
      ...(path ? thresholdFigures(path) : []),
    ],
  };
}

function verticalFindings(
  input: ApproachInput,
  inbound: Inbound,
  path: GlidePath | undefined,
  fixes: readonly Item<PublishedFix>[],
  ground: readonly GroundPoint[],
): Part {
  const { lengthM } = inbound;
  const positions = path && spread(0, lengthM, PROFILE_STEPS).map(path.at).map(inSpace);
  const plumbs = fixes.flatMap(({ row }) =>
    row.pathAltitudeM === null ? [] : plumbLine(row, row.pathAltitudeM),
  );
  return {
    ...groundFindings(ground),
    plots: [publishedProfile({ lengthM, path, fixes, ground })],
    spaceLines: positions ? [{ role: 'glide-path', name: input.procedure!.name, positions }, ...plumbs] : [],
  };
}

function assumptionFindings(
  { damagedRecords, variationFrom, finalCategories }: Procedure,
  flown: readonly FlownLeg[],
  source: string,
): Part {
  const variation = `${source} gives the airport no magnetic variation, so that of ${variationFrom?.name} is used.`;
  return {
    warnings: [
      ...damagedRecords.map(
        ({ line, text }) => `Line ${line} of ${source} is damaged, and is not used: ${quoted(text.trim())}.`,
      ),
      ...(finalCategories.length > 0
        ? [`The final is coded for each of ${finalCategories.join(', ')}. Only the first is drawn.`]
        : []),
    ],
    notes: [
      ...(variationFrom ? [{ text: variation, level: 'guess' as const }] : []),
      ...facts(
        flown.some(({ isNominal }) => isNominal) && NOMINAL_SENTENCE,
        'For analysis, not for navigation.',
      ),
    ],
  };
}

function approachFindings(
  input: ApproachInput,
  airport: Airport,
  ident: string,
  context: Context,
): Part<Role>[] {
  const { earth } = context;
  const { name, source } = input.procedure!;
  const procedure = procedureOf(airport, ident);
  const routes = chosenRoutes(procedure, name, input.transition).map((route) =>
    fly(earth, withThreshold(route, input), procedure.damagedRecords),
  );
  const flown = routes.flat();
  const final = flown.filter(({ leg }) => leg.segment === 'final');
  const end = input.thresholdM === undefined ? undefined : input.threshold;
  const ways = [
    final,
    ...routes.filter(([first]) => first!.leg.transition).map((legs) => throughTransition(legs, final)),
  ];
  const inbounds = ways.map((legs) => inboundAlong(earth, legs, end));
  const distancesM = new Map(inbounds.flatMap((inbound) => [...(inbound?.distancesM ?? [])]));
  const chosen = input.transition === undefined ? undefined : inbounds[1];
  const shown = chosen && chosen.lengthM > (inbounds[0]?.lengthM ?? 0) ? chosen : inbounds[0];
  const path = pathAlong(earth, input, shown);
  const legs = flown.map(({ leg }) => leg);
  const fixes = publishedFixes(legs, distancesM, path);
  const rows = fixes.map(({ row }) => row);
  const checked = checkedFixes(rows);
  const ground = shown ? groundUnder(path ?? shown, shown.lengthM, input.terrain) : [];
  const { verdict = '', figures } = verdictFindings(
    checked,
    ground,
    obstaclesOf(procedure, legs, distancesM),
  );
  // An ILS or a GLS is flown down a straight line, whatever the altimeter reads.
  const notes = path
    ? [...transitionNotes(rows), ...unreachedNotes(rows), ...(/^[IGJ]/.test(ident) ? [] : baroNotes(checked))]
    : [];
  const profiled = fixes.filter(({ row }) => row.distanceM !== null && (chosen || !row.transition));
  const isRunway = input.threshold.name?.includes('/');
  const cells = { altitudeM: input.thresholdM ?? null, courseDeg: path?.courseDeg ?? null };
  return [
    headline(`${titleOf(ident)} at ${airport.code}`, input, path, rows, {
      verdict: `${verdict} ${angleSentence(input, final)}`.trim(),
      figures,
    }),
    publishedFixFindings(fixes),
    runwayFindings(input, context) ?? {},
    legFindings(flown, source, context),
    shown ? verticalFindings(input, shown, path, profiled, ground) : {},
    {
      features: placeFeature(
        isRunway ? 'threshold' : 'airport',
        { identity: { key: 'threshold' }, value: input.threshold },
        cells,
      ),
    },
    { notes },
    assumptionFindings(procedure, flown, source),
  ];
}

export function publishedFindings(
  input: ApproachInput,
  stored: StoredProcedure,
  context: RunContext,
): Findings<Role> {
  const [code = '', ident] = stored.name.split('/');
  const airport = new Airport(code, stored.records);
  if (ident !== undefined && airport.legsOf(ident).length === 0)
    throw new InputError(
      `The records have no approach ${quoted(stored.name)}. Choose it from the file again.`,
      { fields: ['procedure'], path: ['procedure'] },
    );
  const { warnings, ...cycle } = cycleFindings(
    stored,
    input.time === undefined ? context.nowMs : parseTimeMs(input.time),
  );
  const parts =
    ident === undefined
      ? [listingFindings(airport, input.threshold)]
      : approachFindings(input, airport, ident, context);
  return gather<Role>({ warnings }, ...parts, cycle);
}
