import type { Geometry } from 'geojson';
import { InputError } from '../../base/input-error.ts';
import { defineAnalysis } from '../../engine/analysis.ts';
import { gather, quantity } from '../../engine/result.ts';
import type { Earth } from '../../geodesy/earth.ts';
import type { LatLon } from '../../geodesy/position.ts';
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

function coverShape(geometry: Geometry, areas: Areas, earth: Earth): Cover {
  return isRegion(geometry)
    ? coverRegion(geometry, areas, earth)
    : coverLine(linesOf(geometry) as Point[][], areas, earth);
}

function findPoint(record: MemberRecord, geometry: Geometry | undefined): LatLon | undefined {
  if (geometry?.type === 'Point') return { lat: geometry.coordinates[1]!, lon: geometry.coordinates[0]! };
  return isPlace(record) ? record : undefined;
}

function describeDoubt({ name, cover: { doubtful } }: Judged): Case {
  if (!doubtful)
    return {
      subject: name,
      message: `${name} has an antipodal leg: the path taken is not the only shortest one.`,
    };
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
    const identified = context.isTabular ? undefined : identifyMembers(input.members);
    let pairCount = 0;
    const members = input.members.map((value, index): Judged => {
      if (index % stride === 0) context.onProgress?.(index / input.members.length);
      const name = nameMember(value, index);
      const geometry = value.geometry && repairGeometry(value.geometry, name, ['members', index], repairs);
      const at = findPoint(value, geometry);
      const cover = at
        ? coverPoint(at, areas)
        : geometry
          ? coverShape(geometry, areas, context.earth)
          : coverRoute(value.waypoints!, areas, context);
      if ((pairCount += cover.holders.length) > MAX_PAIRS)
        throw new InputError(
          `Members lie in areas over ${formatNumber(MAX_PAIRS)} times, which is the limit. Give fewer of either.`,
          { fields: ['areas'] },
        );
      const identity = identified?.[index]!.identity ?? { key: '', columns: value.properties };
      return { identity, name, cover, at: at ?? value.waypoints?.[0] };
    });
    const forms = FORMS.filter((form) => members.some(({ cover }) => cover.form === form));
    const isWhole = areas.list.every(({ value = 0 }) => Number.isInteger(value));
    const traits: Traits = {
      forms,
      highest:
        input.highest === undefined
          ? undefined
          : quantity('highest', `Highest ${input.highest}`, 'number', isWhole ? 0 : 2),
      flagsEdges: forms.includes('point') && areas.greatestToleranceDeg > 0,
    };
    return gather<Role>(
      summarise(members, areas.list, traits),
      tabulateMembers(members, traits, !context.isTabular),
      {
        tables: [
          tabulateCrossings(members),
          ...(members.length > 0 ? tabulateAreas(areas.list, members, traits) : []),
        ],
        warnings: [
          ...areas.warnings,
          ...summariseCases(
            [
              ...repairs,
              ...members.filter(({ cover }) => cover.doubtful ?? cover.isAntipodal).map(describeDoubt),
            ],
            'member',
          ),
        ],
      },
    );
  },
});
