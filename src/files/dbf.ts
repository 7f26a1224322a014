// A shapefile's table. The reader in shpjs keeps deleted rows, ignores the header's code page and shifts dates.
import { InputError, quoted } from '../base/input-error.ts';
import type { Cell } from '../text/display.ts';
import { mention } from '../text/mentions.ts';
import { isLongInteger, strictNumber } from '../text/numbers.ts';
import { findDosDecoder, type Decoder } from './dos-text.ts';
import type { SourceFile } from './source-file.ts';

interface Field {
  /** Not yet decoded. It stops at its first zero byte, since what follows may be rubbish. */
  readonly name: Uint8Array;
  readonly type: string;
  readonly offset: number;
  readonly length: number;
}

const [END_OF_FIELDS, DELETED] = [0x0d, 0x2a];
const DESCRIPTOR_BYTES = 32;

/** Code pages by the header's language driver ID. 0x57 (ANSI) is left out, since writers use it for any code page. */
// prettier-ignore
const DRIVER_CODE_PAGES: Readonly<Record<number, string>> = {
  0x03: '1252', 0x58: '1252', 0x59: '1252', 0x13: '932', 0x7b: '932', 0x4d: '936', 0x7a: '936', 0x4e: '949',
  0x79: '949', 0x4f: '950', 0x78: '950', 0x50: '874', 0x7c: '874', 0x26: '866', 0x65: '866', 0x7d: '1255',
  0x7e: '1256', 0xc8: '1250', 0xc9: '1251', 0xca: '1254', 0xcb: '1253', 0xcc: '1257', 0x01: '437', 0x02: '850',
  0x64: '852',
};
// prettier-ignore
const CODE_PAGE_NAMES: Readonly<Record<string, string>> = {
  866: 'ibm866', 932: 'shift_jis', 936: 'gbk', 949: 'euc-kr', 950: 'big5', 65001: 'utf-8',
};

/** A .cpg may say `UTF-8`, `1251`, `ANSI 1251`, `CP1251` or `88592`. */
function decoderFor(codePage: string): TextDecoder | undefined {
  const number = /^(?:ANSI|OEM|CP)? ?(\d+)$/i.exec(codePage)?.[1];
  const numbered = number?.replace(/^8859(?=\d)/, 'iso-8859-').replace(/^\d+$/, 'windows-$&');
  const label = CODE_PAGE_NAMES[number ?? ''] ?? numbered ?? codePage.replace(/^8859/, 'iso-8859');
  try {
    return new TextDecoder(label, { fatal: true });
  } catch {
    return undefined;
  }
}

function fieldsOf(bytes: Uint8Array, headerBytes: number): Field[] {
  const fields: Field[] = [];
  let offset = 1;
  for (let at = DESCRIPTOR_BYTES; at + DESCRIPTOR_BYTES <= headerBytes; at += DESCRIPTOR_BYTES) {
    if (bytes[at] === END_OF_FIELDS) break;
    const length = bytes[at + 16]!;
    const name = bytes.subarray(at, at + 11);
    fields.push({
      name: name.includes(0) ? name.subarray(0, name.indexOf(0) + 1) : name,
      type: String.fromCharCode(bytes[at + 11]!),
      offset,
      length,
    });
    offset += length;
  }
  return fields;
}

/** A field's width may have cut its last character in two. That character is dropped, and is not an error. */
function textOf(field: Uint8Array, decoder: Decoder): string {
  const text = decoder.decode(field, { stream: true });
  try {
    decoder.decode();
  } catch (error) {
    if (field.at(-1)! < 0x80) throw error;
  }
  return text.replace(/\0.*/s, '').trim();
}

function cellOf(text: string, type: string): Cell {
  if (text === '') return null;
  if (isLongInteger(text)) return text;
  if (type === 'N' || type === 'F') return strictNumber(text.replace(',', '.')) ?? null;
  if (type === 'L') return /^[tyfn]/i.test(text) ? /^[ty]/i.test(text) : null;
  if (type === 'D') return /^0+$/.test(text) ? null : text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  return text;
}

/** Throws a TypeError if the text is not in the decoder's encoding. */
function recordsOf({ name, bytes }: SourceFile, decoder: Decoder): (Record<string, Cell> | undefined)[] {
  const damaged = new InputError(
    `${quoted(name)} is a truncated or damaged table. Download or save it again.`,
  );
  if (bytes.length < DESCRIPTOR_BYTES) throw damaged;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [count, headerBytes, recordBytes] = [
    view.getUint32(4, true),
    view.getUint16(8, true),
    view.getUint16(10, true),
  ];
  const fields = fieldsOf(bytes, headerBytes);
  const isTooWide = fields.some(({ offset, length }) => length === 0 || offset + length > recordBytes);
  if (recordBytes === 0 || isTooWide || headerBytes + count * recordBytes > bytes.length) throw damaged;
  const headings = fields.map((field) => textOf(field.name, decoder));
  const keys = headings.map((heading, at) =>
    headings.indexOf(heading) === at ? heading : `${heading}_${at + 1}`,
  );
  return Array.from({ length: count }, (_, record) => {
    const start = headerBytes + record * recordBytes;
    if (bytes[start] === DELETED) return undefined;
    return Object.fromEntries(
      fields.map(({ type, offset, length }, at) => [
        keys[at],
        'CNFLD'.includes(type)
          ? cellOf(textOf(bytes.subarray(start + offset, start + offset + length), decoder), type)
          : null,
      ]),
    );
  });
}

/** A record is undefined if it was deleted. `codePage` is the user's choice, or the text of the .cpg. */
export function readDbf(
  file: SourceFile,
  codePage: string | undefined,
): { records: (Record<string, Cell> | undefined)[]; warnings: string[] } {
  const declared = codePage?.trim() ?? DRIVER_CODE_PAGES[file.bytes[29]!];
  // Any bytes are valid in a DOS code page, so UTF-8 is tried before one.
  for (const decoder of [
    decoderFor(declared ?? 'utf-8'),
    decoderFor('utf-8'),
    findDosDecoder(declared ?? ''),
  ]) {
    try {
      if (decoder) return { records: recordsOf(file, decoder), warnings: [] };
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
    }
  }
  const fault = declared ? `cannot be read as ${quoted(declared)}` : 'names no code page and is not UTF-8';
  return {
    records: recordsOf(file, new TextDecoder('windows-1252')),
    warnings: [
      `${quoted(file.name)} ${fault}, so it is read as Windows-1252. If names look wrong, give its encoding${mention('encoding')}.`,
    ],
  };
}
