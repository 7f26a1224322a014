// DTED of any level (MIL-PRF-89020B): three headers, and then a record for each meridian, from west to east.
import { InputError, quoted } from '../base/input-error.ts';
import type { SourceFile } from '../files/source-file.ts';
import { VOID_M, type ElevationGrid } from './grid.ts';

const LABEL_BYTES = 80;
const HEADER_BYTES = LABEL_BYTES + 648 + 2700;
const [RECORD_HEAD_BYTES, CHECKSUM_BYTES] = [8, 4];
const SENTINEL = 0xaa;
const TENTHS_OF_A_SECOND = 36_000;
const HEADER = /^UHL[1 ](\d{7}[EW])(\d{7}[NS])(\d{4})(\d{4}).{19}(\d{4})(\d{4})/s;

/** Files from tape have a label or two before it. */
function findHeader(bytes: Uint8Array): { at: number; fields: string[] } | undefined {
  for (const at of [0, LABEL_BYTES, 2 * LABEL_BYTES]) {
    const match = HEADER.exec(String.fromCharCode(...bytes.subarray(at, at + LABEL_BYTES)));
    if (match) return { at, fields: match.slice(1) };
  }
  return undefined;
}

export function looksLikeDted(bytes: Uint8Array): boolean {
  return findHeader(bytes) !== undefined;
}

/** From DDDMMSSH. */
function degreesOf(text: string): number {
  const size = Number(text.slice(0, 3)) + Number(text.slice(3, 5)) / 60 + Number(text.slice(5, 7)) / 3600;
  return /[SW]/.test(text) ? -size : size;
}

/** A sign and a magnitude, with all bits set for no data. Some programs write two's complement instead. */
function heightOf(word: number): number {
  if (word < 0x8000) return word;
  if (word === 0xffff) return VOID_M;
  return word < 0xc000 ? 0x8000 - word : word - 0x10000;
}

export function readDted({ name, bytes }: SourceFile): { grid: ElevationGrid; warnings: string[] } {
  const damaged = (cause: string): InputError =>
    new InputError(`${quoted(name)} is truncated or is not DTED: ${cause}. Download it again.`);
  const header = findHeader(bytes);
  if (!header) throw damaged('it has no header');
  const [lonStep = 0, latStep = 0, columns = 0, rows = 0] = header.fields.slice(2).map(Number);
  const [westLon, southLat] = header.fields.slice(0, 2).map(degreesOf) as [number, number];
  if (!lonStep || !latStep || columns < 2 || rows < 2 || Math.abs(southLat) > 90 || Math.abs(westLon) > 180)
    throw damaged('its header is not sound');
  const recordBytes = RECORD_HEAD_BYTES + 2 * rows + CHECKSUM_BYTES;
  const wantedBytes = header.at + HEADER_BYTES + columns * recordBytes;
  if (bytes.length < wantedBytes) throw damaged(`it has ${bytes.length} bytes of ${wantedBytes}`);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const heightsM = new Int16Array(columns * rows);
  let unsound = 0;
  for (let column = 0; column < columns; column++) {
    const start = header.at + HEADER_BYTES + column * recordBytes;
    if (bytes[start] !== SENTINEL) throw damaged(`record ${column + 1} is out of place`);
    for (let row = 0; row < rows; row++)
      heightsM[(rows - 1 - row) * columns + column] = heightOf(
        view.getUint16(start + RECORD_HEAD_BYTES + 2 * row),
      );
    const checksumAt = start + recordBytes - CHECKSUM_BYTES;
    let sum = 0;
    for (let at = start; at < checksumAt; at++) sum += bytes[at]!;
    if (sum !== view.getUint32(checksumAt)) unsound++;
  }
  const [lonStepDeg, latStepDeg] = [lonStep / TENTHS_OF_A_SECOND, latStep / TENTHS_OF_A_SECOND];
  const northLat = southLat + (rows - 1) * latStepDeg;
  const warning = `${quoted(name)} fails its checksum in ${unsound} of its ${columns} records, so some heights may be damaged.`;
  return {
    grid: { name, westLon, northLat, lonStepDeg, latStepDeg, columns, rows, rimCells: 0, heightsM },
    warnings: unsound > 0 ? [warning] : [],
  };
}
