import { expect, test } from 'vitest';
import { InputError } from '../../../src/base/input-error.ts';
import { readPlaces } from '../../../src/index.ts';
import { fileOf } from '../../support/reference.ts';

const read = (content, options?) => readPlaces(fileOf(content), options);
const positions = ({ places }) =>
  places.map(({ lat, lon }) => [lat, lon].map((deg) => Number(deg.toFixed(6))));

const WANT = [
  [50.0475, -5.18],
  [-33.455, -70.67],
];
const LETTER_LAST = 'Alder,50,2,51,N,5,10,48,W\nBirch,33,27,18,S,70,40,12,W';
const LETTER_FIRST = 'Alder,N,50,2,51,W,5,10,48\nBirch,S,33,27,18,W,70,40,12';
const FAA = 'NAME,LAT_DEG,LAT_MIN,LAT_SEC,LAT_HEMIS,LONG_DEG,LONG_MIN,LONG_SEC,LONG_HEMIS';
const WITH_DECIMALS = `${FAA},LAT_DECIMAL,LONG_DECIMAL\nAlder,50,2,51,N,5,10,48,W,50.04750,-5.18000\nBirch,33,27,18,S,70,40,12,W,-33.455,-70.67`;

test.each([
  `${FAA}\n${LETTER_LAST}`,
  `${FAA.replaceAll(',', ',RWY_END_')}\n${LETTER_LAST}`,
  `${FAA}\n${LETTER_LAST.replace('33', '-33').toLowerCase()}`,
  `Name,SID_LAT_N_S,SID_LAT_DEG,SID_LAT_MIN,SID_LAT_SEC,SID_LONG_E_W,SID_LONG_DEG,SID_LONG_MIN,SID_LONG_SEC\n${LETTER_FIRST}`,
  `NOM,COR_NB_DG_LAT,COR_NB_MN_LAT,COR_NB_SC_LAT,COR_CD_NS_LAT,COR_NB_DG_LON,COR_NB_MN_LON,COR_NB_SC_LON,COR_CD_EW_LON\n${LETTER_LAST}`.replaceAll(
    ',',
    ';',
  ),
  `name,latdeg,latmin,latsec,latns,lngdeg,lngmin,lngsec,lngew\n${LETTER_LAST}`,
  `NAME,LATD,LATM,LATS,LATH,LONGD,LONGM,LONGS,LONGH\n${LETTER_LAST}`,
  `name,deglat,minlat,seclat,nslat,deglon,minlon,seclon,ewlon\n${LETTER_LAST}`,
  `name,N/S,Lat,Min,Sec,E/W,Lon,Min,Sec\n${LETTER_FIRST}`,
  `name,Lat °,Lat ′,Lat ″,North/South,Lon °,Lon ′,Lon ″,East/West\n${LETTER_LAST}`,
  `Nombre,Latitud grados,Latitud minutos,Latitud segundos,Latitud hemisferio,Longitud grados,Longitud minutos,Longitud segundos,Longitud hemisferio\n${LETTER_LAST.replaceAll('W', 'Oeste').replace(',S', ',Sur')}`,
  `Name,Breite Grad,Breite Minuten,Breite Sekunden,N/S,Länge Grad,Länge Minuten,Länge Sekunden,O/W\n${LETTER_LAST}`,
  `Site,Latitude,,,,Longitude,,,\n,Deg,Min,Sec,N/S,Deg,Min,Sec,E/W\n${LETTER_LAST}`,
  `Sites of 2026\n,Latitude,,,,Longitude\nSite,H,D,M,S,H,D,M,S\n${LETTER_FIRST}`,
  ',,,Latitude,,,Longitude,,\nName,City,Code,Deg,Min,Sec,Deg,Min,Sec\nA,B,C,50,2,51,-5,10,48\nD,E,F,-33,27,18,-70,40,12',
  'stn_name,long_deg,long_ew,long_min,long_sec,lat_deg,lat_ns,lat_min,lat_sec,long_dec,lat_dec\nAlder,5,W,10,48,50,N,2,51,-5.18000,50.04750\nBirch,70,W,40,12,33,S,27,18,-70.67000,-33.45500',
  WITH_DECIMALS,
  WITH_DECIMALS.replace('-33.455,-70.67', ','),
  'Name,Latitude (DD.MMSS),Longitude (DD.MMSS)\nAlder,50.0251,-5.1048\nBirch,-33.2718,-70.4012',
  'Name;Latitud (GG,MMSS);Longitud (GG,MMSS)\nAlder;50,0251N;5,1048W\nBirch;33,2718S;70,4012W',
  'Name,lat_ddmmss,lon_dddmmss\nAlder,500251,-51048\nBirch,-332718,-0704012',
  'Name,Lat (ddmm.mmmm),N/S,Lon (dddmm.mmmm),E/W\nAlder,5002.85,N,00510.8,W\nBirch,3327.3,S,07040.2,W',
  'Name,Lat (D M S),Lon (deg min sec)\nAlder,50 2 51,-5 10 48\nBirch,-33 27 18,-70 40 12',
  'Name,lat,lon,N/S,E/W\nAlder,50.0475,5.18,N,W\nBirch,33.455,70.67,S,W',
  'Name,lat,lon,direction\nAlder,50.0475,-5.18,270\nBirch,-33.455,-70.67,90',
])('positions are read with no question from %s', async (text) => {
  const found = await read(text);
  expect([positions(found), found.warnings, found.problems]).toEqual([WANT, [], []]);
});

test.each([
  `Site,Latitude,,,,Longitude,,,\n${LETTER_LAST}`,
  `Site,Latitude,,,,Longitude,,,\n# checked\n,Deg,Min,Sec,N/S,Deg,Min,Sec,E/W\n${LETTER_LAST}`,
  `Nazwa,lat,minuty,sekundy,polkula,lon,minuty,sekundy,polkula\n${LETTER_LAST}`,
])('parts with unknown headings are found by their cells, with a warning: %s', async (text) => {
  const found = await read(text);
  expect([positions(found), found.warnings]).toEqual([
    WANT,
    [expect.stringMatching(/minutes, seconds or hemispheres/)],
  ]);
});

test('two pairs that differ in one row are asked about', () =>
  expect(read(WITH_DECIMALS.replace('-70.67', '-70.68'))).rejects.toThrow(/more than one pair/));

test.each([
  ['Nombre;Latitud;N/S;Longitud;E/O\nSierra;40,42;N;3,70;O', -3.7],
  ['Nome;Latitude;N/S;Longitude;L/O\nSerra;40,42;N;3,70;O', -3.7],
  ['Name;Breite;N/S;Länge;O/W\nBerg;40,42;N;3,70;O', 3.7],
  ['Nom;Latitude;Longitude\nMont;40,42 N;3,70 O\nVal;45,1 N;6,2 E', -3.7],
  ['Name;Breite;Länge\nBerg;40,42 N;3,70 O\nTal;45,1 N;6,2 W', 3.7],
])('O is the opposite of the letter beside it: %s', async (text, lon) =>
  expect(positions(await read(text))[0]).toEqual([40.42, lon]),
);

test('an O with nothing beside it is refused', () =>
  expect(read('name,lat,lat_hem,lon,lon_hem\nA,40.42,N,3.7,O')).rejects.toThrow(/O is west in some/));

test('packed minutes of 60 or more are refused', () =>
  expect(read('name,lat (DD.MMSS),lon (DD.MMSS)\nA,50.7512,5.1')).rejects.toThrow(/is not a latitude/));

test('a header of two rows is read right or warned of, wherever a column is moved', async () => {
  const rows = [
    'Site,Latitude,,,,Longitude,,,',
    ',Deg,Min,Sec,N/S,Deg,Min,Sec,E/W',
    'Alder,50,2,51,N,5,10,48,W',
    'Birch,33,27,18,S,70,40,12,W',
  ].map((row) => row.split(','));
  const readMoved = (from, to) =>
    readPlaces(
      fileOf(rows.map((row) => row.toSpliced(from, 1).toSpliced(to, 0, row[from]).join()).join('\n')),
    );
  expect((await readMoved(0, 0)).warnings).toEqual([]);
  for (const from of rows[0].keys())
    for (const to of rows[0].keys()) {
      const file = await readMoved(from, to).catch(
        (error) => expect(error).toBeInstanceOf(InputError) && undefined,
      );
      if (!file || file.warnings.some((warning) => /usual order/.test(warning))) continue;
      expect(
        file.places.map(({ lat, lon }) => [+lat.toFixed(6), +lon.toFixed(6)]),
        `${from} to ${to}`,
      ).toEqual([
        [50.0475, -5.18],
        [-33.455, -70.67],
      ]);
    }
});
