// A GXT file as places and shapes: boresights, a region for each gain of each beam, and service areas.
import { attempt, InputError, quoted } from '../../base/input-error.ts';
import { greatest, grouped } from '../../base/lists.ts';
import { describeProblem } from '../../files/table/problem.ts';
import { wrap180 } from '../../geodesy/angles.ts';
import { polygonsOf, samePoint, type Point } from '../../shapes/planar.ts';
import { repaired } from '../../shapes/repair.ts';
import { abridgedList, formatAngle } from '../../text/display.ts';
import type { Columns } from '../columns.ts';
import { closeContours, isNearlyClosed, type Contour, type Outline, type Remark } from './beam-outlines.ts';
import { findGainRegions } from './beam-regions.ts';
import {
  readBoresight,
  readDiagrams,
  readGainDb,
  readPoints,
  readSatelliteLon,
  readText,
  type Diagram,
} from './gxt-diagrams.ts';
import type { ImportedPlaces } from './imported.ts';

const MAX_DIAGRAMS = 1000;
const MAX_CONTOURS = 500;
const MAX_WARNINGS = 20;

const DIRECTIONS = new Map([
  ['E', 'transmit'],
  ['R', 'receive'],
]);
const POLARISATIONS = new Map([
  ['C', 'co-polar'],
  ['X', 'cross-polar'],
]);

interface Beam extends Diagram {
  readonly name: string;
  readonly satelliteLon: number;
  readonly columns: Columns;
}

const formatGain = (gainDb: number): string => `${gainDb} dB`;

/** Diagrams that would share a name are told apart by what they show, or else by their number. */
function describeBeams(diagrams: readonly Diagram[]): Beam[] {
  const beams = diagrams.map((diagram, index) => {
    const [satellite, beam] = [readText(diagram.satellite, 'sat_name'), readText(diagram.header, 'beam_id')];
    const satelliteLon = readSatelliteLon(diagram.satellite);
    const columns = {
      beam: beam || null,
      satellite: satellite || null,
      satelliteLon,
      direction: DIRECTIONS.get(readText(diagram.header, 'emi_rcp').toUpperCase()) ?? null,
      polarisation: POLARISATIONS.get(readText(diagram.header, 'polar_disc').toUpperCase()) ?? null,
      ...(diagrams.length > 1 && { diagram: index + 1 }),
    };
    return { ...diagram, satelliteLon, columns, name: `${satellite} ${beam}`.trim() || 'Beam' };
  });
  for (const key of ['direction', 'polarisation', 'diagram'] as const)
    for (const alike of grouped(beams, ({ name, contours }) => `${contours.length > 0} ${name}`))
      if (alike.some(({ columns }) => columns[key] !== alike[0]!.columns[key]))
        for (const beam of alike)
          beam.name = `${beam.name} ${key === 'diagram' ? '#' : ''}${beam.columns[key] ?? ''}`.trim();
  return beams;
}

function doubtScale({ name }: Beam, contours: readonly Contour[], peakDb: number): string[] {
  const highestDb = greatest(contours.map(({ gainDb }) => gainDb));
  if (contours.length === 0 || peakDb === -Infinity) return [];
  if (highestDb <= 0 && peakDb > 0)
    return [
      `${name}: the contours look relative to the peak, and the boresight's ${formatGain(peakDb)} absolute. Gains are kept as written: add ${peakDb} to a contour's for its absolute gain.`,
    ];
  return highestDb > peakDb
    ? [
        `${name}: the contour of ${formatGain(highestDb)} is above the boresight's ${formatGain(peakDb)}, so they are not on one scale. Gains are kept as written.`,
      ]
    : [];
}

function describeRemark(remark: Remark | 'partial', { satelliteLon }: Beam): string {
  const horizon = `the horizon of ${formatAngle(satelliteLon, 'lon')}`;
  return {
    horizon: `An open contour is closed along ${horizon}, on the side of the higher gain`,
    straight: 'A contour that does not repeat its first point is closed with a straight line',
    beyond: `What lies beyond ${horizon} is cut off`,
    tangled: 'A contour crosses itself, and all that it goes round is kept',
    partial: 'No contour of this gain goes round the boresight, so the true region may be larger',
  }[remark];
}

function addGains(beam: Beam, { places, shapes, problems, warnings }: ImportedPlaces): void {
  const { name, satelliteLon, columns } = beam;
  if (beam.contours.length + beam.boresights.length > MAX_CONTOURS)
    throw new InputError(`${quoted(name)} has over ${MAX_CONTOURS} contours and boresights. Leave some out.`);
  const fromSatellite = ([lon, lat]: Point): Point => [wrap180(lon - satelliteLon), lat];
  const boresights = beam.boresights.map((each) => ({ gainDb: readGainDb(each), at: readBoresight(each) }));
  const contours = beam.contours.map((each) => ({
    gainDb: readGainDb(each),
    points: readPoints(each, warnings).map(fromSatellite),
    line: each.line,
  }));
  for (const [index, { gainDb, at }] of boresights.entries()) {
    const caption = `${name} boresight${boresights.length > 1 ? ` ${index + 1}` : ''}`;
    const properties = { gainDb, part: 'boresight', ...columns, caption };
    places.push({ name: caption, lat: at[1], lon: at[0], properties });
  }
  const peakDb = greatest(boresights.map(({ gainDb }) => gainDb));
  const peaks = boresights.filter(({ gainDb }) => gainDb === peakDb).map(({ at }) => fromSatellite(at));
  warnings.push(...doubtScale(beam, contours, peakDb));

  const outlines: Outline[] = [];
  const remarked: { remark: Remark | 'partial'; gainDb: number }[] = [];
  for (const [first] of grouped(contours, (contour) => contour.gainDb)) {
    const { gainDb, line } = first!;
    const closed = attempt(() => closeContours(gainDb, contours, peaks));
    if (closed instanceof InputError) {
      const cause = `The ${formatGain(gainDb)} contour of ${name} cannot be used. ${closed.sentence}`;
      problems.push({ line, cause });
    } else {
      for (const outline of closed.outlines) outlines.push(outline);
      for (const remark of closed.remarks) remarked.push({ remark, gainDb });
    }
  }
  // The lowest gain comes first, so that the smaller regions are drawn over it.
  for (const { gainDb, region, hasMainLobe } of findGainRegions(outlines, peaks).reverse()) {
    const coordinates = polygonsOf(region).map((rings) =>
      rings.map((ring) => ring.map(([lon, lat]) => [lon + satelliteLon, lat])),
    );
    const geometry = repaired({ type: 'MultiPolygon', coordinates });
    const caption = formatGain(gainDb);
    const properties = { gainDb, part: 'contour', ...columns, caption };
    if (geometry) shapes.push({ name: `${name}, ${caption}`, geometry, properties });
    if (!hasMainLobe) remarked.push({ remark: 'partial', gainDb });
  }
  for (const cases of grouped(remarked, (each) => each.remark)) {
    const gains = cases.map(({ gainDb }) => formatGain(gainDb));
    warnings.push(`${name}, at ${abridgedList(gains, 8)}. ${describeRemark(cases[0]!.remark, beam)}.`);
  }
}

function addServiceAreas(
  { name, serviceAreas, columns }: Beam,
  { shapes, problems, warnings }: ImportedPlaces,
): void {
  for (const [index, section] of serviceAreas.entries()) {
    const caption = `${name} service area${serviceAreas.length > 1 ? ` ${index + 1}` : ''}`;
    const points = readPoints(section, warnings);
    const isClosed = points.length > 2 && samePoint(points[0]!, points.at(-1)!);
    const unwrapped = points.map(([lon, lat]): Point => [wrap180(lon - points[0]![0]), lat]);
    const warn = (message: string): void => void warnings.push(`${caption}: ${message}`);
    const geometry =
      isClosed || (points.length > 2 && isNearlyClosed(unwrapped))
        ? repaired({ type: 'Polygon', coordinates: [points] }, warn)
        : undefined;
    const properties = { gainDb: null, part: 'service area', ...columns, caption };
    if (geometry) shapes.push({ name: caption, geometry, properties });
    else
      problems.push({ line: section.line, cause: `${caption} encloses nothing. End it on its first point.` });
    if (geometry && !isClosed)
      warn('It does not repeat its first point, and is closed with a straight line.');
  }
}

export function placesOfGxt(text: string, fileName: string): ImportedPlaces {
  const read: ImportedPlaces = { type: 'places', places: [], shapes: [], problems: [], warnings: [] };
  const diagrams = readDiagrams(text, read.warnings);
  if (diagrams.length > MAX_DIAGRAMS)
    throw new InputError(`${quoted(fileName)} has over ${MAX_DIAGRAMS} diagrams. Split it.`);
  for (const beam of describeBeams(diagrams)) {
    addServiceAreas(beam, read);
    addGains(beam, read);
  }
  const { shapes, problems, warnings } = read;
  if (shapes.length === 0 && problems[0]) throw new InputError(describeProblem(problems[0]));
  const hasGains = diagrams.some(({ contours }) => contours.length > 0);
  const moreCount = warnings.length - MAX_WARNINGS;
  return {
    ...read,
    warnings:
      moreCount > 1
        ? [...warnings.slice(0, MAX_WARNINGS), `There are ${moreCount} more warnings.`]
        : warnings,
    // Nested fills would hide the map, and labels in their middles each other.
    style: { ...(hasGains && { colourBy: 'gainDb' }), labelBy: 'caption', labelAt: 'edge', filled: false },
  };
}
