// Waypoints, navaids, runways and localizers, and how a leg refers to them.
import type { LatLon } from '../geodesy/position.ts';
import {
  airportOf,
  DamagedRecord,
  isContinuation,
  kindOf,
  plainKind,
  positionAt,
  readWhole,
  textAt,
  variationAt,
  type NumberedRecord,
} from './record.ts';

export const FIX_KINDS = new Set(['PA', 'PC', 'PG', 'PI', 'PN', 'EA', 'D', 'DB']);

export interface Fix extends LatLon {
  readonly name: string;
  /** The station declination of a VOR or a localizer. Its courses use this, and not the airport's variation. */
  readonly variationDeg?: number | undefined;
  readonly dme?: LatLon | undefined;
}

export interface FixReference {
  readonly name: string;
  readonly key: string;
}

/** Names repeat, so a key also has the fix's kind, and its region or airport. */
export function fixKey(kind: string, name: string, region: string, airport: string): string {
  if (kind === 'PG' || kind === 'PI' || kind === 'PA')
    return `${kind} ${kind === 'PA' ? '' : name} ${airport}`;
  return `${kind} ${name} ${region}${kind.startsWith('P') ? ` ${airport}` : ''}`;
}

/** A localizer's name has only four columns. The fifth is its category. */
function nameOfFix(text: string, kind: string): string {
  return kind === 'PA' ? airportOf(text) : textAt(text, 14, kind === 'PI' ? 17 : 18);
}

export function keyOfFix(text: string, kind: string): string {
  return fixKey(kind, nameOfFix(text, kind), textAt(text, 20, 21), airportOf(text));
}

/**
 * Where a leg refers to each fix: the first and last columns of its name, then the first of its region and of its
 * kind.
 */
const REFERENCES = { fix: [30, 34, 35, 37], navaid: [51, 54, 55, 79], centre: [107, 111, 113, 115] } as const;

export function referenceIn(leg: string, role: keyof typeof REFERENCES): FixReference | undefined {
  const [from, to, region, kind] = REFERENCES[role];
  const name = textAt(leg, from, to);
  const key = fixKey(
    plainKind(textAt(leg, kind, kind + 1)),
    name,
    textAt(leg, region, region + 1),
    airportOf(leg),
  );
  return name ? { name, key } : undefined;
}

export function keysUsedBy(leg: string): string[] {
  return (['fix', 'navaid', 'centre'] as const).flatMap((role) => referenceIn(leg, role)?.key ?? []);
}

function readFix(text: string): Fix {
  const kind = kindOf(text);
  const dme = kind === 'D' ? positionAt(text, 56) : undefined;
  const position = positionAt(text, 33) ?? dme;
  if (!position) throw new DamagedRecord('it has no position');
  const variationDeg =
    kind === 'D' ? variationAt(text, 75) : kind === 'PI' ? variationAt(text, 91) : undefined;
  return { ...position, name: nameOfFix(text, kind), variationDeg, dme };
}

/** The fixes among one airport's records. */
export class Fixes {
  private readonly records = new Map<string, NumberedRecord>();

  constructor(
    records: readonly NumberedRecord[],
    airport: string,
    private readonly isFullLength: boolean,
  ) {
    // Two airports' DMEs can share a name and region. This airport's is preferred, and then one that belongs to no
    // airport.
    const rank = ({ text }: NumberedRecord): number => ['', airport].indexOf(airportOf(text));
    for (const record of records) {
      const kind = kindOf(record.text);
      if (!FIX_KINDS.has(kind) || isContinuation(record.text, kind)) continue;
      const key = keyOfFix(record.text, kind);
      const known = this.records.get(key);
      if (!known || rank(record) > rank(known)) this.records.set(key, record);
    }
  }

  recordOf(key: string): NumberedRecord | undefined {
    return this.records.get(key);
  }

  /** The fix, or a clause that says why there is none. */
  find({ name, key }: FixReference): Fix | string {
    const record = this.records.get(key);
    if (!record) return `${name} is not in the file`;
    const fix = readWhole(record.text, this.isFullLength, readFix);
    return fix instanceof DamagedRecord ? `${name}, on line ${record.line}, is damaged: ${fix.message}` : fix;
  }
}
