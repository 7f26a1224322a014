import {
  childOf,
  childrenOf,
  descendantsOf,
  headingOf,
  textIn,
  textOf,
  type XmlElement,
} from '../../files/xml-elements.ts';
import type { Cell } from '../../text/display.ts';
import { isLongInteger, strictNumber } from '../../text/numbers.ts';
import { literalOf } from './kml-literal.ts';

const OWN_FIELDS = ['name', 'address', 'visibility', 'open', 'phoneNumber', 'description'];
const LINK_FIELDS = [
  'href',
  'refreshMode',
  'refreshInterval',
  'viewRefreshMode',
  'viewRefreshTime',
  'viewBoundScale',
  'viewFormat',
  'httpQuery',
];
const LOD_DEFAULTS = { minLodPixels: -1, maxLodPixels: -1, minFadeExtent: null, maxFadeExtent: null };

/** A field whose type is declared by a schema, which may come later in the file. */
class SchemaValue {
  constructor(
    readonly schemaId: string,
    readonly field: string,
    readonly text: string,
  ) {}
}

function typed(text: string, type: string): Cell {
  const word = text.trim().toLowerCase();
  const isNumeric = /^(xsd:)?(u?int|u?short|float|double)$/.test(type);
  if (!isNumeric && !/^(xsd:)?bool(ean)?$/.test(type)) return text;
  if (word === '') return null;
  if (isNumeric) return isLongInteger(word) ? word : (strictNumber(word) ?? text);
  return /^(true|1|false|0)$/.test(word) ? word === 'true' || word === '1' : text;
}

/** The columns of one document's features. */
export class KmlFields {
  /** By `schema#field`, and by `#field` for data that names no schema that is known. */
  private readonly types = new Map<string, string>();
  isOurs = false;

  declare(schema: XmlElement): void {
    for (const { attributes } of childrenOf(schema, 'SimpleField')) {
      for (const id of [schema.attributes.id ?? '', ''])
        this.types.set(`${id}#${attributes.name ?? ''}`, attributes.type?.toLowerCase() ?? '');
    }
  }

  /** Sightline's exports record their inputs in the document's own data. */
  recognise(documentData: XmlElement): void {
    this.isOurs ||= childrenOf(documentData, 'Data').some(
      ({ attributes }) => attributes.name === 'sightline',
    );
  }

  of(feature: XmlElement): Record<string, unknown> {
    const fields = new Map<string, unknown>();
    const add = (key: string, value: unknown): void => {
      const earlier = fields.get(key);
      const text = value instanceof SchemaValue ? value.text : value;
      if (earlier !== undefined && earlier !== '') {
        if (text === '' || text === earlier) return;
        fields.set(freeKey(key, fields), earlier);
      }
      fields.set(key, value);
    };
    const link = feature.name === 'NetworkLink' ? childOf(feature, 'Link') : undefined;
    for (const key of link ? [...OWN_FIELDS, 'refreshVisibility', 'flyToView'] : OWN_FIELDS) {
      const text = textOf(childOf(feature, key));
      if (text) add(key, key === 'visibility' ? !/^(0|false)$/.test(text.trim()) : text);
    }

    for (const element of descendantsOf(feature))
      if (element.name === 'ExtendedData') this.addData(element, add);
    const [span, stamp] = [childOf(feature, 'TimeSpan'), childOf(feature, 'TimeStamp')];
    if (span) add('timespan', { begin: textOf(childOf(span, 'begin')), end: textOf(childOf(span, 'end')) });
    if (stamp) add('timestamp', textOf(childOf(stamp, 'when')));
    for (const setting of childrenOf(link))
      if (LINK_FIELDS.includes(setting.name)) add(setting.name, textOf(setting));
    const lod = link && childOf(childOf(feature, 'Region'), 'Lod');
    if (lod)
      add(
        'lod',
        Object.entries(LOD_DEFAULTS).map(([key, unset]) => strictNumber(textIn(lod, key)) ?? unset),
      );
    return Object.fromEntries(fields);
  }

  private addData(holder: XmlElement, add: (key: string, value: unknown) => void): void {
    const schemaId = holder.attributes.schemaUrl?.split('#').at(-1) ?? '';
    for (const element of childrenOf(holder)) {
      const key = element.attributes.name ?? '';
      if (element.name === 'Data') {
        const value = childOf(element, 'value') ?? (childrenOf(element).length === 0 ? element : undefined);
        add(key, this.isOurs && !value?.hasCdata ? literalOf(textOf(value)) : textOf(value));
      } else if (element.name === 'SimpleData') add(key, new SchemaValue(schemaId, key, textOf(element)));
      // An array holds a value for each point of a track, which no column can.
      else if (element.name === 'SimpleArrayData') continue;
      else if (childrenOf(element).length > 0) this.addData(element, add);
      else if (textOf(element).trim()) add(headingOf(element), textOf(element).trim());
    }
  }

  /** Gives fields their declared types, once every schema has been seen. */
  resolve(properties: Record<string, unknown>): void {
    for (const key in properties) {
      const value = properties[key];
      if (!(value instanceof SchemaValue)) continue;
      const type = this.types.get(`${value.schemaId}#${value.field}`) ?? this.types.get(`#${value.field}`);
      properties[key] = typed(value.text, type ?? '');
    }
  }
}

/** A key for the earlier of two fields that share a name, such as `name_2`. The later one keeps the name. */
function freeKey(key: string, fields: ReadonlyMap<string, unknown>): string {
  return fields.has(`${key}_2`) ? `${key}_${fields.size + 1}` : `${key}_2`;
}
