import { grouped } from '../../base/lists.ts';
import { childOf, textIn, type XmlElement } from '../../files/xml-elements.ts';
import { KmlFields } from './kml-fields.ts';
import { KmlFolders } from './kml-folders.ts';
import { outlineOf, partsOf } from './kml-geometry.ts';
import {
  featureOf,
  type Assumptions,
  type MarkupReader,
  type NetworkLink,
  type RawFeature,
} from './markup-document.ts';

/** One feature, unless its points stand at different heights above the ground and so need columns of their own. */
function featuresOf(
  placemark: XmlElement,
  properties: Record<string, unknown>,
  assumptions: Assumptions,
): RawFeature[] {
  const parts = partsOf(placemark, assumptions);
  if (parts.length === 0) return [featureOf([], properties)];
  return grouped(parts, ({ columns }) => JSON.stringify(columns)).map((alike) => {
    const [{ columns }, geometries] = [alike[0]!, alike.map(({ geometry }) => geometry)];
    return featureOf(geometries, columns ? { ...columns, ...properties } : properties);
  });
}

export function kmlReader(assumptions: Assumptions): MarkupReader {
  const fields = new KmlFields();
  const folders = new KmlFolders();
  const placemarks: RawFeature[] = [];
  const overlays: RawFeature[] = [];
  const links: NetworkLink[] = [];
  const outlined = (element: XmlElement): RawFeature =>
    featureOf(outlineOf(element, assumptions), {
      '@geometry-type': element.name.toLowerCase(),
      ...fields.of(element),
    });

  function take(element: XmlElement, parent: XmlElement | undefined): boolean {
    switch (element.name) {
      case 'Placemark':
      case 'PhotoOverlay':
        for (const feature of featuresOf(element, fields.of(element), assumptions)) {
          placemarks.push(feature);
          folders.hold(feature, parent);
        }
        return true;
      case 'GroundOverlay':
        overlays.push(outlined(element));
        folders.hold(overlays.at(-1)!, parent);
        return true;
      case 'NetworkLink': {
        // KML 2.0 called the link Url.
        const href = textIn(childOf(element, 'Link') ?? childOf(element, 'Url'), 'href');
        const region = outlined(element);
        links.push({ href, region: region.geometry ? region : undefined });
        return true;
      }
      case 'Folder':
      case 'Document':
        folders.close(element, parent);
        return true;
      case 'Schema':
        fields.declare(element);
        return true;
      case 'ExtendedData':
        if (parent?.name === 'Document') fields.recognise(element);
        return false;
      default:
        return ['Style', 'StyleMap', 'Tour'].includes(element.name);
    }
  }

  return {
    take,
    finish() {
      const features = [...placemarks, ...overlays];
      for (const { properties } of [...features, ...links.flatMap(({ region }) => region ?? [])])
        fields.resolve(properties);
      // The folders of our own exports are their analyses, which each feature names already.
      if (!fields.isOurs) folders.addColumn(features);
      return { features, links, problems: [], waypoints: [] };
    },
  };
}
