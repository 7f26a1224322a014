import { InputError, quoted } from '../../base/input-error.ts';
import { readXml } from '../../files/xml-elements.ts';
import { quotedList } from '../../text/display.ts';
import { placesOfGeoJson } from './features.ts';
import { gpxReader } from './gpx.ts';
import type { ImportedPlaces } from './imported.ts';
import { kmlReader } from './kml.ts';
import { Assumptions, type MarkupDocument, type MarkupReader } from './markup-document.ts';

const KML_ROOTS = ['kml', 'document', 'folder', 'placemark'];
export const MAX_NAMED = 5;

export function readMarkup(text: string, name: string, assumptions: Assumptions): MarkupDocument {
  let reader!: MarkupReader;
  readXml(text, name, {
    start(root) {
      const format = root.name.toLowerCase();
      if (format !== 'gpx' && !KML_ROOTS.includes(format))
        throw new InputError(`${quoted(name)} is XML, but not KML, GPX or OMM. Give one of those.`);
      reader = format === 'gpx' ? gpxReader(assumptions) : kmlReader(assumptions);
    },
    take: (element, parent) => reader.take(element, parent),
  });
  return reader.finish();
}

/** The document's `links` are those that were not followed. */
export function placesOfDocument(
  { features, links, problems, waypoints, isGpx }: MarkupDocument,
  name: string,
  warnings: readonly string[],
): ImportedPlaces {
  const targets = [...new Set(links.map(({ href }) => href).filter(Boolean))];
  const unfollowed =
    targets.length > 0
      ? [
          `${quoted(name)} links to ${quotedList(targets, MAX_NAMED)}, which it does not hold. Links out of a file are never followed: open what they lead to instead.`,
        ]
      : [];
  const all = [...features, ...links.flatMap(({ region }) => region ?? [])];
  if (all.length === 0 && unfollowed[0]) throw new InputError(unfollowed[0]);
  const result = placesOfGeoJson(all, name);
  return {
    ...result,
    ...(waypoints.length > 0 && { waypoints }),
    ...(isGpx && { isGpx }),
    problems: [...result.problems, ...problems],
    warnings: [...warnings, ...unfollowed, ...result.warnings],
  };
}

/** KML or GPX. */
export function placesOfMarkup(text: string, name: string): ImportedPlaces {
  const assumptions = new Assumptions();
  const document = readMarkup(text, name, assumptions);
  return placesOfDocument(document, name, assumptions.warnings);
}
