// The folders that hold each feature of a KML document, as a column.
import { textIn, type XmlElement } from '../../files/xml-elements.ts';
import { chooseFreeHeading } from '../columns.ts';
import type { RawFeature } from './markup-document.ts';

export class KmlFolders {
  /** The features so far within each open element. A folder's name may come after them. */
  private readonly held = new Map<XmlElement | undefined, RawFeature[]>();
  private readonly paths = new Map<RawFeature, string>();

  hold(feature: RawFeature, holder: XmlElement | undefined): void {
    (this.held.get(holder) ?? this.held.set(holder, []).get(holder)!).push(feature);
  }

  /** A document within another serves as a folder. The outermost only names the file. */
  close(element: XmlElement, parent: XmlElement | undefined): void {
    const isFolder = element.name === 'Folder' || parent?.name === 'Folder' || parent?.name === 'Document';
    const name = isFolder ? textIn(element, 'name') : '';
    for (const feature of this.held.get(element) ?? []) {
      const inner = this.paths.get(feature);
      if (name) this.paths.set(feature, inner ? `${name} / ${inner}` : name);
      this.hold(feature, parent);
    }
    this.held.delete(element);
  }

  addColumn(features: readonly RawFeature[]): void {
    const taken = new Set<string>();
    for (const { properties } of features) for (const key in properties) taken.add(key);
    const heading = chooseFreeHeading('folder', 'kml', taken);
    for (const [{ properties }, path] of this.paths) properties[heading] = path;
  }
}
