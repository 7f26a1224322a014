// One airport's records, sorted into approaches.
import { groupBy } from '../base/lists.ts';
import { isHeader } from './cycle.ts';
import { Fixes, fixKey, keysUsedBy } from './fix.ts';
import {
  airportOf,
  areFullLength,
  isContinuation,
  kindOf,
  readWhole,
  textAt,
  type DamagedRecord,
  type NumberedRecord,
} from './record.ts';

export class Airport {
  readonly fixes: Fixes;
  private readonly isFullLength: boolean;
  private readonly legs: Map<string, NumberedRecord[]>;

  constructor(
    readonly code: string,
    readonly records: readonly NumberedRecord[],
  ) {
    this.isFullLength = areFullLength(records.filter(({ text }) => kindOf(text)));
    this.fixes = new Fixes(records, code, this.isFullLength);
    // A record that ends before column 20 may have lost a part of its approach's name.
    const named = this.ofKind('PF').filter(({ text }) => text.length >= 20 && textAt(text, 14, 19));
    this.legs = groupBy(named, ({ text }) => textAt(text, 14, 19));
  }

  /** The identifiers of its approaches, in the file's order. */
  get idents(): string[] {
    return [...this.legs.keys()];
  }

  ofKind(kind: string): NumberedRecord[] {
    return this.records.filter(
      ({ text }) => kindOf(text) === kind && airportOf(text) === this.code && !isContinuation(text, kind),
    );
  }

  read<Value>(text: string, parse: (text: string) => Value): Value | DamagedRecord {
    return readWhole(text, this.isFullLength, parse);
  }

  legsOf(ident: string): NumberedRecord[] {
    return this.legs.get(ident) ?? [];
  }

  /** The airport's own record, which has its reference point and magnetic variation. */
  get reference(): NumberedRecord | undefined {
    return this.fixes.recordOf(fixKey('PA', '', '', this.code));
  }

  /** Lines next to an approach's legs that may be more of its legs, too damaged to name their airport or approach. */
  damagedRecordsOf(ident: string): NumberedRecord[] {
    const own = new Set(this.legsOf(ident));
    return this.records.filter((record, index) => {
      const { text } = record;
      const besideCount = [index - 1, index + 1].filter((at) => own.has(this.records[at]!)).length;
      if (besideCount === 0 || own.has(record) || text.trim() === '' || text.startsWith('HDR')) return false;
      const kind = kindOf(text);
      if (text.length < 20 || kind.length === 0) return /^.{5,}[A-Z]|^[ST][A-Z]{2}/.test(text);
      const isOwnName = kind === 'PF' && airportOf(text) === this.code && textAt(text, 14, 19) === ident;
      return besideCount === 2 && !isOwnName && !/^[DE]|^P[ACGINP]$/.test(kind);
    });
  }

  /** Only what one approach needs, for a scenario or a link. */
  recordsFor(ident: string): NumberedRecord[] {
    const legs = this.legsOf(ident);
    const fixes = legs.flatMap(({ text }) => keysUsedBy(text)).map((key) => this.fixes.recordOf(key));
    const needed = new Set([this.reference, ...fixes, ...legs, ...this.damagedRecordsOf(ident)]);
    return this.records.filter((record) => needed.has(record) || isHeader(record.text));
  }
}
