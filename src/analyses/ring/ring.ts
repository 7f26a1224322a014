import { defineAnalysis } from '../../engine/analysis.ts';
import { partOf, placeMembers } from '../../engine/identity.ts';
import { listOfPlaces } from '../../engine/members.ts';
import { areaCells } from '../../engine/parts/areas.ts';
import { AREA, EARTH_SHARE } from '../../engine/quantities.ts';
import {
  feature,
  figuresOf,
  gather,
  nameQuantity,
  placeFeature,
  quantity,
  rowsOf,
} from '../../engine/result.ts';
import { nameOf } from '../../places/place.ts';
import { antipodalDistanceM, geodesicDisc } from '../../shapes/disc.ts';
import { coveredBy } from '../../shapes/overlay.ts';
import { formatLength } from '../../text/display.ts';
import { command } from './command.ts';
import { editing } from './editing.ts';
import { ringSchema } from './input.ts';

type Role = 'centre' | 'ring' | 'union';

const COLUMNS = [quantity('rangeM', 'Range', 'distance', 1), AREA, EARTH_SHARE];

export const analysis = defineAnalysis({
  schema: ringSchema,
  command,
  editing,
  members: listOfPlaces('centre'),
  comparing: { unmeasured: ['union'] },
  isSlow: ({ places, rangesM, durationsS }) => places.length * (rangesM.length + durationsS.length) > 6,

  run({ places, rangesM, speedMps, durationsS }, context) {
    const { earth } = context;
    const ranges = [
      ...new Set([...rangesM, ...(speedMps ? durationsS.map((durationS) => durationS * speedMps) : [])]),
    ].sort((a, b) => a - b);
    const centres = placeMembers(places);
    const byRange = ranges.map((rangeM, index) => {
      context.onProgress?.(index / ranges.length);
      const label = formatLength(rangeM);
      const rings = centres.map(({ identity, value: centre }) => {
        const { region, areaM2 } = geodesicDisc(context, centre, rangeM);
        return {
          role: 'ring' as const,
          identity: partOf(identity, rangeM),
          region,
          row: { name: `${nameOf(centre)}, ${label}`, label, rangeM, ...areaCells(earth, areaM2) },
        };
      });
      if (places.length === 1) return rings;
      const union = coveredBy(rings.map(({ region }) => region));
      return [
        ...rings,
        {
          role: 'union' as const,
          identity: { key: `union ${rangeM}` },
          region: union,
          row: { name: `Union, ${label}`, label, rangeM, ...areaCells(earth, union) },
        },
      ];
    });
    const all = byRange.flat();
    return gather<Role>({
      figures: figuresOf(
        all.at(-1)?.row,
        places.length > 1 ? COLUMNS.with(1, { ...AREA, label: 'Area of the union' }) : COLUMNS,
      ),
      tables: [
        {
          id: 'rings',
          title: 'Rings',
          columns: [nameQuantity('Ring'), ...COLUMNS],
          ...rowsOf(all),
        },
      ],
      features: [
        ...centres.flatMap((centre) => placeFeature('centre', centre)),
        ...all.flatMap((ring) => feature(ring.role, ring, ring.region)),
      ],
      warnings: ranges
        .filter((rangeM) => rangeM >= antipodalDistanceM(earth))
        .map(
          (rangeM) =>
            `A range of ${formatLength(rangeM)} reaches the antipode, so it covers the whole Earth.`,
        ),
    });
  },

  probe: ({ places }, { earth }, point) => ({
    figures: places
      .map((centre) => ({
        ...quantity('distanceM', `From ${nameOf(centre)}`, 'distance', 1),
        value: earth.inverse(centre, point).distanceM,
      }))
      .sort((a, b) => a.value - b.value)
      .slice(0, 3),
  }),
});
