import { InputError } from '../../base/input-error.ts';
import { defineAnalysis, type Context } from '../../engine/analysis.ts';
import { gather } from '../../engine/result.ts';
import { linesOf } from '../../places/import/line-paths.ts';
import { isRegion, type Point } from '../../shapes/planar.ts';
import { summariseCases, type Case } from '../../text/cases.ts';
import { formatLength, formatNumber } from '../../text/display.ts';
import { prepareAreas, type Areas } from './areas.ts';
import { command } from './command.ts';
import { coverLine, coverPoint, coverRegion, coverRoute, type Cover, type Form } from './cover.ts';
import { editing } from './editing.ts';
import { describeReversals, summarise } from './headline.ts';
import { withinSchema, type MemberRecord } from './input.ts';
import { identifyMembers, isPlace, nameMember, repairGeometry } from './records.ts';
import {
  tabulateAreas,
  tabulateCrossings,
  tabulateMembers,
  type Judged,
  type Role,
  type Traits,
} from './tables.ts';

/** Each member lists the areas that hold it, so piles of areas over many members could fill the memory. */
const MAX_PAIRS = 20_000_000;
const FORMS: readonly Form[] = ['point', 'line', 'region'];
const PROGRESS_STEPS = 100;

function coverMember(
  record: MemberRecord,
  index: number,
  areas: Areas,
  context: Context,
  repairs: Case[],
): Cover {
  if (isPlace(record)) return coverPoint(record, areas);
  if (record.waypoints) return coverRoute(record.waypoints, areas, context);
  const geometry = repairGeometry(record.geometry!, nameMember(record, index), ['members', index], repairs);
  if (geometry.type === 'Point')
    return coverPoint({ lat: geometry.coordinates[1]!, lon: geometry.coordinates[0]! }, areas);
  return isRegion(geometry)
    ? coverRegion(geometry, areas, context.earth)
    : coverLine(linesOf(geometry) as Point[][], areas, context.earth);
}

function listDoubts({ name, cover: { doubtful, isAntipodal } }: Judged): Case | [] {
  if (isAntipodal)
    return {
      subject: name,
      message: `${name} has an antipodal leg: the path taken is not the only shortest one.`,
    };
  if (!doubtful) return [];
  const tolerance = formatLength(Number(doubtful.toleranceM.toPrecision(2)));
  return {
    subject: name,
    message: `${name} is within ${tolerance}, the drawing tolerance, of the edge of "${doubtful.name}", and could be on its other side.`,
  };
}

export const analysis = defineAnalysis({
  schema: withinSchema,
  command,
  editing,
  members: {
    noun: 'member',
    field: 'members',
    of: ({ members }) =>
      identifyMembers(members).map(({ identity, value }, index) => ({
        identity,
        name: nameMember(value, index),
        at: isPlace(value) ? value : undefined,
      })),
  },
  comparing: {
    subjects: { insideCount: 'the number inside', insideM: 'the length inside', insideM2: 'the area inside' },
    unmeasured: ['inside', 'outside'],
    describeReversals,
  },
  isSlow: ({ members, areas }) => members.length > 300 || areas.length > 10 || !members.every(isPlace),

  run(input, context) {
    const areas = prepareAreas(input, context.earth);
    const repairs: Case[] = [];
    const stride = Math.ceil(input.members.length / PROGRESS_STEPS);
    let pairCount = 0;
    const members = identifyMembers(input.members).map(({ identity, value }, index): Judged => {
      if (index % stride === 0) context.onProgress?.(index / input.members.length);
      const cover = coverMember(value, index, areas, context, repairs);
      if ((pairCount += cover.holders.length) > MAX_PAIRS)
        throw new InputError(
          `Members lie in areas over ${formatNumber(MAX_PAIRS)} times, which is the limit. Give fewer of either.`,
          { fields: ['areas'] },
        );
      return { identity, name: nameMember(value, index), cover };
    });
    const forms = FORMS.filter((form) => members.some(({ cover }) => cover.form === form));
    const traits: Traits = {
      forms,
      highest: input.highest,
      flagsEdges: forms.includes('point') && areas.greatestToleranceDeg > 0,
    };
    return gather<Role>(summarise(members, areas.list, traits), tabulateMembers(members, traits), {
      tables: [
        tabulateCrossings(members),
        ...(members.length > 0 ? tabulateAreas(areas.list, members, traits) : []),
      ],
      warnings: [
        ...areas.warnings,
        ...summariseCases([...repairs, ...members.flatMap(listDoubts)], 'member'),
      ],
    });
  },
});
