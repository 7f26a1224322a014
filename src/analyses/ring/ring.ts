import { defineAnalysis } from '../../engine/analysis.ts';
import { partOf, placeMembers } from '../../engine/identity.ts';
import { listOfPlaces } from '../../engine/members.ts';
import { AREA, EARTH_SHARE } from '../../engine/quantities.ts';
import {
  feature,
  figuresOf,
  gather,
  nameQuantity,
  placeFeature,
  quantity,
  rowsOf,
  type Quantity,
} from '../../engine/result.ts';
import { nameOf } from '../../places/place.ts';
import { antipodalDistanceM, geodesicDisc } from '../../shapes/disc.ts';
import { coveredBy } from '../../shapes/overlay.ts';
import { formatLength } from '../../text/display.ts';
import { areaCells } from '../shared/areas.ts';
import { command } from './command.ts';
import { editing } from './editing.ts';
import { ringSchema } from './input.ts';
import { radiiOf, speedFindings, type Radius } from './radii.ts';

type Role = 'centre' | 'ring' | 'union';

const COLUMNS = [quantity('rangeM', 'Range', 'distance', 1), AREA, EARTH_SHARE];
const TIME: Quantity = { ...quantity('durationS', 'Time', 'duration'), isAdded: true };

export const analysis = defineAnalysis({
  schema: ringSchema,
  command,
  editing,
  members: listOfPlaces('centre'),
  offers: () => ({ as: 'areas', role: 'ring' }),
  comparing: { unmeasured: ['union'] },
  isSlow: ({ places, rangesM, durationsS }) => places.length * (rangesM.length + durationsS.length) > 6,

  run(input, context) {
    const { places } = input;
    const { earth } = context;
    const radii = radiiOf(input);
    const centres = placeMembers(places);
    const byRange = radii.map((radius, index) => {
      context.onProgress?.(index / radii.length);
      const { label, rangeM } = radius;
      const rings = centres.map(({ identity, value: centre }) => {
        const { region, areaM2 } = geodesicDisc(context, centre, rangeM);
        return {
          role: 'ring' as const,
          identity: partOf(identity, rangeM),
          region,
          row: { name: `${nameOf(centre)}, ${label}`, ...radius, ...areaCells(earth, areaM2) },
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
          row: { name: `Union, ${label}`, ...radius, ...areaCells(earth, union) },
        },
      ];
    });
    const all = byRange.flat();
    const timeColumns = (some: readonly Radius[]): Quantity[] =>
      some.some(({ durationS }) => durationS !== undefined) ? [TIME] : [];
    return gather<Role>(speedFindings(input), {
      figures: figuresOf(all.at(-1)?.row, [
        ...timeColumns(radii.slice(-1)),
        ...(places.length > 1 ? COLUMNS.with(1, { ...AREA, label: 'Area of the union' }) : COLUMNS),
      ]),
      tables: [
        {
          id: 'rings',
          title: 'Rings',
          columns: [nameQuantity('Ring'), ...COLUMNS, ...timeColumns(radii)],
          ...rowsOf(all),
        },
      ],
      features: [
        ...centres.flatMap((centre) => placeFeature('centre', centre)),
        ...all.flatMap((ring) => feature(ring.role, ring, ring.region)),
      ],
      warnings: radii
        .filter(({ rangeM }) => rangeM >= antipodalDistanceM(earth))
        .map(
          ({ rangeM }) =>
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
