import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readPlaces } from '../../../src/index.ts';
import { fileOf } from '../../support/reference.ts';
import { xlsx } from '../../support/samples.ts';

/** A workbook whose numbers all have one format: the number of a built-in one, or a code. */
function formatted(rows, format, workbookProperties = '') {
  const parts = unzipSync(xlsx(rows));
  const edit = (name, from, to) => (parts[name] = strToU8(strFromU8(parts[name]).replaceAll(from, to)));
  const isCode = typeof format === 'string';
  edit('xl/worksheets/sheet1.xml', '"><v>', '" s="1"><v>');
  edit('xl/workbook.xml', '<sheets>', `<workbookPr ${workbookProperties}/><sheets>`);
  edit(
    'xl/_rels/workbook.xml.rels',
    '</Relationships>',
    '<Relationship Id="rId2" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/styles" Target="styles.xml"/></Relationships>',
  );
  parts['xl/styles.xml'] = strToU8(
    `<styleSheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">${isCode ? `<numFmts><numFmt numFmtId="164" formatCode="${format}"/></numFmts>` : ''}<cellXfs><xf numFmtId="0"/><xf numFmtId="${isCode ? 164 : format}"/></cellXfs></styleSheet>`,
  );
  return fileOf(zipSync(parts));
}

test.each([
  [46, ''],
  [46, 'date1904="1"'],
  ['[h]:mm:ss.00', ''],
  ['[hh]:mm:ss;@', ''],
  ["[h]°mm\\'ss\\&quot;", ''],
  ['[h]&quot;° &quot;mm&quot;′ &quot;ss.0&quot;″&quot;', ''],
])('angles that Excel keeps as times are read, in the format %s %s', async (format, properties) => {
  const angles = [
    [48 + 51.5 / 60, 2 + 17 / 60 + 40 / 3600],
    [26 + 5 / 60 + 35.25 / 3600, 150.55],
  ];
  const rows = [
    ['Site', 'Latitude', 'Longitude'],
    ...angles.map(([lat, lon]) => ['Alder', lat / 24, lon / 24]),
  ];
  const { places } = await readPlaces(formatted(rows, format, properties));
  expect(places.map(({ lat, lon }) => [lat, lon])).toEqual(
    angles.map((pair) => pair.map((deg) => expect.closeTo(deg, 8))),
  );
});
