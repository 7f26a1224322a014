// Which runways to draw: the built-in ones, corrected by the user's file, and by the runways that results use.
import type { SourceFile } from '../../files/source-file.ts';
import { METRES_PER } from '../../geodesy/lengths.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { linesOf, once } from '../../places/data-table.ts';
import { bareDesignator, endOfRow } from '../../places/runway-end.ts';
import { isWithin, type DrawnEnd } from './runway-shapes.ts';

/** Two ends of one number that are this close are one end, however much two sources disagree. */
const SAME_END_M = 3000;
/** Two positions that are this close came from the same data. */
const SAME_POINT_M = 2;

/** The centre line of a runway that a result uses. */
export interface UsedRunway {
  readonly name: string;
  readonly threshold: LatLon;
  readonly farEnd: LatLon;
}

const builtIn = once(async () =>
  linesOf((await import('#data/runways')).default).flatMap((line): DrawnEnd[] => {
    const [airport, ...fields] = line.split('\t');
    const end = endOfRow(fields);
    return 'refusal' in end ? [] : [{ ...end, name: `${airport}/${end.designator}` }];
  }),
);

function replacing(known: readonly DrawnEnd[], newer: readonly DrawnEnd[]): DrawnEnd[] {
  const isSame = (a: DrawnEnd, b: DrawnEnd): boolean =>
    a.designator !== '' &&
    bareDesignator(a.designator) === bareDesignator(b.designator) &&
    isWithin(a.at, b.at, SAME_END_M);
  return [
    ...known.filter((old) => !newer.some((end) => isSame(end, old))),
    // A click still finds the built-in runway of that name.
    ...newer.map((end) => ({ ...end, name: known.find((old) => isSame(end, old))?.name })),
  ];
}

async function endsInFile(file: SourceFile, { name }: UsedRunway): Promise<DrawnEnd[]> {
  if (!name.includes('/')) return [];
  const { runwaysAt } = await import('../../places/runways.ts');
  // An approach may be at an airport that neither the file nor the built-in data has. Its own runway is still drawn.
  const listed = await runwaysAt(name.split('/')[0]!, file).catch(() => []);
  return listed.flatMap(({ end }) => ('refusal' in end ? [] : [end]));
}

/** A typed runway has no number, and none is made up for it. */
async function endsOf({ name, threshold, farEnd }: UsedRunway): Promise<DrawnEnd[]> {
  const { oppositeDesignator } = await import('../../places/runway-number.ts');
  const designator = /\/(\d\d?[A-Z]?)$/.exec(name)?.[1] ?? '';
  return [
    { designator, at: threshold, farEnd },
    { designator: oppositeDesignator(designator) ?? '', at: farEnd, farEnd: threshold },
  ];
}

function holds({ at, farEnd, displacedFt = 0 }: DrawnEnd, used: UsedRunway): boolean {
  return (
    farEnd !== undefined &&
    isWithin(farEnd, used.farEnd, SAME_POINT_M) &&
    isWithin(at, used.threshold, SAME_POINT_M + 1.01 * displacedFt * METRES_PER.ft)
  );
}

export async function endsAround(
  centre: LatLon,
  rangeM: number,
  used: readonly UsedRunway[],
  file: SourceFile | undefined,
): Promise<DrawnEnd[]> {
  let ends = (await builtIn()).filter(({ at }) => isWithin(centre, at, rangeM));
  for (const runway of used.filter(({ threshold }) => isWithin(centre, threshold, rangeM))) {
    if (file) ends = replacing(ends, await endsInFile(file, runway));
    if (!ends.some((end) => holds(end, runway))) ends = replacing(ends, await endsOf(runway));
  }
  return ends.map((end) => ({ ...end, isInUse: used.some((runway) => holds(end, runway)) }));
}
