import { Option, type Command } from 'commander';
import type { Input } from '../../analyses/registry.ts';
import { InputError, quoted } from '../../geodesy/input-error.ts';
import { parseLength } from '../../geodesy/lengths.ts';
import { findPlace } from '../../places/find.ts';
import { findPaths } from '../../places/paths.ts';
import { TERRAIN_RANGE_M } from '../../terrain/grid.ts';
import { parseAngle, readCoordinates } from '../../text/coordinates.ts';
import { parseDurationS, parseRatio, parseSpeedMps } from '../../text/numbers.ts';
import { runsAnalyses } from '../analysis-command.ts';
import { repeatable, UsageError } from '../io/flags.ts';
import { addPlacesOptions, addTerrainOptions, importFile, placesOf, terrainOf } from '../io/sources.ts';

function addRoute(program: Command): void {
  const command = program
    .command('route')
    .description('distances, azimuths, vertices and crossings')
    .argument('[path...]', 'such as BOS-NRT-SYD or "42.36,-71.01 to NRT"')
    .option('--crossing-lat <deg>', 'find the crossings of a latitude, and the share beyond it')
    .option('--crossing-lon <deg>', 'find the crossings of a meridian');
  runsAnalyses(
    addPlacesOptions(command),
    [
      'BOS-NRT --crossing-lat 67 --units nm',
      'BOS-NRT-SYD LHR-JNB --compare sphere',
      '"-33.87,151.21 to LAX" -o route.geojson',
      '--places routes.csv',
    ],
    async (args, flags) => {
      if (args.length === 0 && !flags.has('places'))
        throw new UsageError('Give a path such as BOS-NRT, or a file of routes with --places.');
      const imported = await flags.parsed('places', (path) => importFile(path, flags, 'unused'));
      const fromFile = imported?.type === 'places' ? [imported.places] : (imported?.paths ?? []);
      // `route BOS to NRT` arrives as three arguments.
      const texts = args
        .join('\n')
        .replace(/\nto\n/gi, ' to ')
        .split('\n')
        .slice(0, args.length);
      const input = {
        paths: [...(await Promise.all(texts.map(findPaths))).flat(), ...fromFile],
        crossingLat: flags.parsed('crossingLat', (text) => parseAngle(text, 'lat')),
        crossingLon: flags.parsed('crossingLon', (text) => parseAngle(text, 'lon')),
      };
      return { kind: 'route', input };
    },
  );
}

function addRing(program: Command): void {
  const command = program
    .command('ring')
    .description('geodesic range rings, and their union')
    .argument('[place...]')
    .addOption(repeatable('--range <lengths>', 'such as 100nm,200nm'))
    .option('--speed <speed>', 'in kt, km/h, mph or m/s')
    .option('--time <times>', 'each, at that speed, makes a ring: 60min,120min');
  runsAnalyses(
    addPlacesOptions(command),
    ['89,0 --range 300km', 'KEF SNN YQX --speed 420kt --time 60min,120min -o etops.kml'],
    async (args, flags) => {
      if (flags.has('speed') !== flags.has('time') || !(flags.has('range') || flags.has('speed')))
        throw new UsageError('Give --range, or both --speed and --time.');
      const input = {
        places: await placesOf(args, flags, 'unused'),
        rangesM: flags.list('range', 'quantities', parseLength),
        speedMps: flags.parsed('speed', parseSpeedMps),
        durationsS: flags.list('time', 'quantities', parseDurationS),
      };
      return { kind: 'ring', input };
    },
  );
}

function addRadar(program: Command): void {
  const command = program
    .command('radar')
    .description('altitude contours, on a smooth Earth or behind terrain')
    .argument('[place...]')
    .option('--antenna-msl <length>', "above sea level (default: each place's height in the file)")
    .addOption(new Option('--antenna-agl <length>', 'above the ground').conflicts('antennaMsl'))
    .addOption(
      repeatable('--altitudes <lengths>', 'above sea level, such as 3000ft,FL100').makeOptionMandatory(),
    )
    .option('--k <ratio>', 'refraction factor (default: 4/3)')
    .option('--min-elevation <deg>', '(default: the horizon)')
    .option('--max-range <length>', 'along the ground (default: none)')
    .option('--cone <deg>', 'the elevation above which it sees nothing (default: none)')
    .addOption(repeatable('--target <place>', 'find the lowest visible altitude there; repeatable'))
    .option('--cover-range <length>', 'find the antenna height that covers each altitude at this range');
  runsAnalyses(
    addPlacesOptions(addTerrainOptions(command)),
    [
      '42.0345,-70.0543 --antenna-msl 224ft --altitudes 3000ft,10000ft,FL250 --target BOS',
      '38.76,-27.09 --antenna-agl 30m --altitudes 3000ft --terrain N38W028.hgt.zip',
      '--places radars.txt --height-unit ft --altitudes 10000ft -o radars.geojson',
    ],
    async (args, flags) => {
      const antennaM = flags.length('antennaMsl') ?? flags.length('antennaAgl');
      if (antennaM === undefined && (args.length > 0 || !flags.has('places')))
        throw new UsageError('Give the antenna height with --antenna-msl or --antenna-agl.');
      const hasTerrain = flags.has('terrain') || flags.has('terrarium');
      const places = await placesOf(
        args,
        flags,
        flags.has('antennaMsl') || (flags.has('antennaAgl') && hasTerrain) ? 'unused' : 'needed',
      );
      const maxRangeM = flags.length('maxRange');
      const input: Input<'radar'> = {
        places,
        antennaM,
        antennaAbove: flags.has('antennaAgl') ? 'ground' : 'sea',
        altitudesM: flags.list('altitudes', 'quantities', parseLength)!,
        k: flags.parsed('k', (text) => parseRatio(text, 'refraction factor')),
        minElevationDeg: flags.number('minElevation'),
        coneDeg: flags.number('cone'),
        maxRangeM,
        targets: await Promise.all(flags.all('target').map(findPlace)),
        coverRangeM: flags.length('coverRange'),
        terrain: await terrainOf(flags, places, maxRangeM ?? TERRAIN_RANGE_M.radar),
      };
      return { kind: 'radar', input };
    },
  );
}

function parseFix(
  text: string,
  key: 'distanceM' | 'altitudeM',
): NonNullable<Input<'approach'>['fixes']>[number] {
  const [, name, length, minimum] = /^(.+)=([^=:]+)(?::([^=:]+))?$/.exec(text) ?? [];
  if (!name || !length)
    throw new InputError(
      `The fix ${quoted(text)} cannot be read. Give NAME=4.9nm, or NAME=4.9nm:2600ft with its minimum.`,
    );
  return {
    name: name.trim(),
    [key]: parseLength(length),
    minimumM: minimum === undefined ? undefined : parseLength(minimum),
  };
}

function addApproach(program: Command): void {
  const command = program
    .command('approach')
    .description('a glide path and its fixes')
    .argument('<runway>', 'such as KMCI/19L, or a place with --course and --threshold-msl')
    .option('--course <deg>', 'the inbound true course')
    .option('--threshold-msl <length>', "the threshold's elevation")
    .option('--glide <deg>', '(default: 3)')
    .option('--tch <length>', 'threshold crossing height (default: 50ft)')
    .addOption(
      repeatable('--fix <name=distance[:minimum]>', 'a fix by its distance from the threshold; repeatable'),
    )
    .addOption(repeatable('--fix-altitude <name=altitude[:minimum]>', 'a fix by its altitude; repeatable'));
  runsAnalyses(
    command,
    [
      'KMCI/19L --tch 59ft --fix FELUR=4.9nm:2600ft --fix-altitude FAF=3000ft',
      '39.3069,-94.7015 --course 192.9 --threshold-msl 978ft --fix GAYLY=15.5nm',
    ],
    async ([text = ''], flags) => {
      const isByHand = readCoordinates(text) !== undefined || (flags.has('course') && !/[/\s]/.test(text));
      if (isByHand && !(flags.has('course') && flags.has('thresholdMsl')))
        throw new UsageError('A threshold given by hand needs both --course and --threshold-msl.');
      const runway = isByHand ? undefined : await (await import('../../places/runways.ts')).findRunway(text);
      const input = {
        threshold: runway?.threshold ?? (await findPlace(text)),
        farEnd: runway?.farEnd,
        courseDeg: flags.number('course') ?? runway?.courseDeg,
        thresholdM: flags.length('thresholdMsl') ?? runway?.thresholdM,
        glideDeg: flags.number('glide'),
        tchM: flags.length('tch'),
        fixes: [
          ...flags.all('fix').map((fix) => parseFix(fix, 'distanceM')),
          ...flags.all('fixAltitude').map((fix) => parseFix(fix, 'altitudeM')),
        ],
      };
      return { kind: 'approach', input };
    },
  );
}

export function addAviationCommands(program: Command): void {
  program.commandsGroup('Routes and coverage:');
  addRoute(program);
  addRing(program);
  addRadar(program);
  addApproach(program);
}
