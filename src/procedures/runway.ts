// What the file says of a runway: its threshold, its crossing height and its glide angle.
import { getEarth } from '../geodesy/earth-models.ts';
import { METRES_PER } from '../geodesy/lengths.ts';
import type { LatLon } from '../geodesy/position.ts';
import type { Note } from '../places/note.ts';
import { bareDesignator } from '../places/runway-end.ts';
import { oppositeDesignator } from '../places/runway-number.ts';
import type { Airport } from './airport.ts';
import {
  bearingAt,
  DamagedRecord,
  metresFromFeetAt,
  numberAt,
  positionAt,
  textAt,
  variationAt,
} from './record.ts';

export interface CodedRunway {
  readonly at?: LatLon | undefined;
  readonly thresholdM?: number | undefined;
  readonly farEnd?: LatLon | undefined;
  readonly tchM?: number | undefined;
  readonly glideDeg?: number | undefined;
}

/** From ARINC 424-20 the crossing height has three digits, in columns that a runway's record left blank before. */
function wideTchM(text: string): number | undefined {
  return (
    (/^\d{3}$/.test(textAt(text, 96, 98)) && metresFromFeetAt(text, 96, 98, 'crossing height')) || undefined
  );
}

/** Looks up one airport's runways, and keeps a doubt for each damaged record that it meets. */
export class Runways {
  readonly doubts: Note[] = [];

  constructor(
    private readonly airport: Airport,
    private readonly source: string,
  ) {}

  private first<Value>(
    kind: string,
    isWanted: (text: string) => boolean,
    parse: (text: string) => Value,
  ): Value | undefined {
    const record = this.airport.ofKind(kind).find(({ text }) => isWanted(text));
    const read = record && this.airport.read(record.text, parse);
    if (!(read instanceof DamagedRecord)) return read;
    const text = `Line ${record!.line} of ${this.source} is damaged, and is not used: ${read.message}.`;
    this.doubts.push({ text, level: 'doubt' });
    return undefined;
  }

  private ofRunway<Value>(
    kind: 'PG' | 'PI',
    designator: string,
    parse: (text: string) => Value,
  ): Value | undefined {
    const from = kind === 'PG' ? 14 : 28;
    return this.first(
      kind,
      (text) => bareDesignator(textAt(text, from, from + 4)) === bareDesignator(designator),
      parse,
    );
  }

  /** The other threshold gives the true course far better than a bearing in whole degrees does. */
  private farEndOf(text: string, at: LatLon): LatLon | undefined {
    const designator = oppositeDesignator(bareDesignator(textAt(text, 14, 18)));
    const opposite = designator && this.ofRunway('PG', designator, (other) => positionAt(other, 33));
    if (opposite) return opposite;
    const [bearing, lengthM] = [bearingAt(text, 28, 'bearing'), metresFromFeetAt(text, 23, 27, 'length')];
    const variationDeg = bearing?.isTrue
      ? 0
      : this.first(
          'PA',
          () => true,
          (own) => variationAt(own, 52),
        );
    if (!bearing || !lengthM || variationDeg === undefined) return undefined;
    const { lat, lon } = getEarth().direct(at, bearing.degrees + variationDeg, lengthM);
    return { lat, lon };
  }

  threshold(designator: string): CodedRunway | undefined {
    return this.ofRunway('PG', designator, (text) => {
      const at = positionAt(text, 33);
      if (!at) throw new DamagedRecord('it has no position');
      return {
        at,
        thresholdM: metresFromFeetAt(text, 67, 71, 'elevation'),
        tchM: wideTchM(text) ?? (metresFromFeetAt(text, 76, 77, 'crossing height') || undefined),
        farEnd: this.farEndOf(text, at),
      };
    });
  }

  glideSlope(designator: string): CodedRunway | undefined {
    return this.ofRunway('PI', designator, (text) => ({
      glideDeg: numberAt(text, 88, 90, 'glide angle', 100) || undefined,
      // Two digits under 10 ft are the start of three.
      tchM:
        (textAt(text, 96) === '0' ? wideTchM(text) : metresFromFeetAt(text, 96, 97, 'crossing height')) ||
        undefined,
    }));
  }

  /** The path point record, which defines the final approach of a satellite-guided procedure. */
  pathPoint(ident: string): CodedRunway | undefined {
    return this.first(
      'PP',
      (text) => textAt(text, 14, 19) === ident,
      (text) => {
        const height = numberAt(text, 103, 108, 'crossing height') ?? 0;
        return {
          at: positionAt(text, 38, 4),
          glideDeg: numberAt(text, 67, 70, 'glide angle', 100) || undefined,
          tchM: (textAt(text, 109) === 'M' ? height / 100 : (height / 10) * METRES_PER.ft) || undefined,
        };
      },
    );
  }
}
