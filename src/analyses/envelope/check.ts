// A pattern judged in an envelope, with the latitudes over which each mount complies.
import { joinCoverage } from '../../antenna/coverage.ts';
import { MOUNT_TITLES, MOUNTS, type Mount } from '../../antenna/mount.ts';
import { latitudeFinder, type LatitudeRange } from '../../antenna/pattern/latitudes.ts';
import { stretchOf } from '../../engine/identity.ts';
import { nameQuantity, quantity, rowsOf, type Part, type Plot, type Series } from '../../engine/result.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { formatAngle } from '../../text/display.ts';
import { checkPattern } from '../shared/pattern/pattern-check.ts';
import type { Pattern } from '../shared/pattern/pattern.ts';
import type { EnvelopeInput } from './input.ts';

type MountRange = LatitudeRange & { readonly mount: Mount };

function plotOf(ranges: readonly MountRange[], title: string): Plot {
  const strips = (name: string, wanted: boolean): Series => ({
    name,
    mark: wanted ? 'strips' : 'thin-strips',
    tone: wanted ? 'main' : 'alert',
    parts: ranges
      .filter(({ complies }) => complies === wanted)
      .map(({ mount, southLat, northLat }) =>
        [southLat, northLat].map((x) => ({ x, y: MOUNTS.indexOf(mount) })),
      ),
  });
  return {
    id: 'latitudes',
    title,
    view: 'xy',
    x: { label: 'Latitude', measure: 'lat' },
    y: { label: 'Mount', measure: 'text', lanes: [...MOUNTS] },
    series: [strips('Complies', true), strips('Fails', false)],
  };
}

function sentenceOf(ranges: readonly MountRange[]): string {
  const good = ranges.filter(({ complies }) => complies);
  if (good.length === 0) return 'This mount complies at no latitude.';
  if (ranges.length === 1) return 'This mount complies at every latitude.';
  const spans = good.map(
    ({ southLat, northLat }) => `${formatAngle(southLat, 'lat')} to ${formatAngle(northLat, 'lat')}`,
  );
  return `This mount complies from ${spans.join(', and from ')}.`;
}

export async function checkFindings(
  earth: Earth,
  input: EnvelopeInput,
  patterns: readonly Pattern[],
): Promise<Part> {
  const check = await checkPattern(input, patterns);
  const { rings, limit, densityDb, isJudged, isMeasured, fails, obstacles } = check;
  if (densityDb === undefined || !isJudged) return check.findings;
  const find = latitudeFinder(earth, input, rings, limit.rules, densityDb);
  const found = MOUNTS.map((mount) => ({
    mount,
    ...find({ ...input, mount }, fails && mount === input.mount),
  }));
  const ranges = found.flatMap(({ mount, ranges: own }) => own.map((range) => ({ ...range, mount })));
  // One latitude can reach a lobe at the very edge of the envelope, which the coarser sweep of them all just missed.
  const missed = fails ? [] : found.find(({ mount }) => mount === input.mount)!.failingCoverages;
  const coverage = missed.reduce(joinCoverage, patterns[0]!.coverage);
  const { findings, isInDoubt } =
    missed.length > 0 ? await checkPattern(input, patterns.with(0, { ...patterns[0]!, coverage })) : check;
  // Without evidence for a pass, only the latitudes that fail are known.
  const isProven = !isInDoubt && obstacles.length === 0;
  const known = ranges.filter(({ complies }) => isProven || !complies);
  const title = `Latitudes at which each mount complies${isMeasured ? '' : ', as far as measured'}`;
  const own = ranges.filter(({ mount }) => mount === input.mount);
  return {
    ...findings,
    verdict: isMeasured && isProven ? `${findings.verdict} ${sentenceOf(own)}` : findings.verdict,
    plots: findings.plots.toSpliced(2, 0, plotOf(known, title)),
    tables: [
      ...findings.tables,
      {
        id: 'latitudes',
        title,
        columns: [
          nameQuantity('Mount'),
          quantity('southLat', 'From', 'lat', 1),
          quantity('northLat', 'To', 'lat', 1),
          { ...quantity('complies', 'Complies', 'text'), alertIf: false },
        ],
        ...rowsOf(
          known.map(({ mount, ...range }) => ({
            identity: stretchOf(
              { key: `${mount} ${range.complies ? 'complies' : 'fails'}` },
              range.southLat,
              range.northLat,
            ),
            row: { name: MOUNT_TITLES[mount], ...range },
          })),
        ),
      },
    ],
  };
}
