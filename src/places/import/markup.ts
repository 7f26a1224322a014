import { gpx, kml } from '@tmcw/togeojson';
import { parseXml } from '../../files/xml.ts';
import { InputError, quoted } from '../../geodesy/input-error.ts';
import { placesOfGeoJson } from './features.ts';
import type { ImportedPlaces } from './imported.ts';

const STYLING = /^(stroke|fill|icon|label-|style|coordinateProperties|_gpxType)/;

/** KML or GPX. */
export function placesOfMarkup(text: string, name: string): ImportedPlaces {
  const document = parseXml(text, name);
  const root = document.documentElement?.localName?.toLowerCase() ?? '';
  if (!['gpx', 'kml', 'document', 'folder', 'placemark'].includes(root)) {
    throw new InputError(`${quoted(name)} is XML, but not KML, GPX or OMM. Give one of those.`);
  }
  // People put spaces after the commas, which KML takes as the start of another position.
  for (const element of document.getElementsByTagName('coordinates')) {
    element.textContent = (element.textContent ?? '').replace(/\s+/g, ' ').replace(/ ?, ?/g, ',');
  }
  const { features } = root === 'gpx' ? gpx(document) : kml(document);
  for (const feature of features) {
    feature.properties = Object.fromEntries(
      Object.entries(feature.properties ?? {}).filter(([key]) => !STYLING.test(key)),
    );
  }
  const result = placesOfGeoJson(features, name);
  // The GPX reader drops a waypoint that it cannot place, and does not say so.
  for (const waypoint of document.getElementsByTagName('wpt')) {
    if (['lat', 'lon'].some((key) => Number.isNaN(parseFloat(waypoint.getAttribute(key) ?? '')))) {
      result.problems.push({
        line: waypoint.lineNumber ?? 1,
        cause: 'The waypoint has no readable lat and lon.',
      });
    }
  }
  return result;
}
