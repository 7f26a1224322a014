import { Option, type Command } from 'commander';
import { parseGsoSatellite } from '../../orbit/well-known.ts';
import { findPlace, findSatellitePlace } from '../../places/find.ts';
import { nameOf } from '../../places/place.ts';
import { TERRAIN_RANGE_M } from '../../terrain/grid.ts';
import { parseDurationS, parseNumber, parseRatio } from '../../text/numbers.ts';
import { runsAnalyses, type Job } from '../analysis-command.ts';
import { readSource } from '../io/files.ts';
import { repeatable, UsageError } from '../io/flags.ts';
import {
  addElementOptions,
  addPlacesOptions,
  addTerrainOptions,
  elementsOf,
  placesOf,
  terrainOf,
} from '../io/sources.ts';

function addStation(program: Command): void {
  const command = program
    .command('station')
    .description('the visible GSO arc, and how to point at satellites')
    .argument('[place...]')
    .option('--height <length>', 'above sea level (default: 0m, or 2m above the terrain)')
    .addOption(new Option('--height-agl <length>', 'above the ground').conflicts('height'))
    .option('--mask <deg>', 'the lowest usable elevation (default: 0)')
    .addOption(repeatable('--satellite <lon>', 'a longitude such as 98W, or a well-known name; repeatable'))
    .option('--well-known', 'list the well-known satellites in view');
  addTerrainOptions(addElementOptions(command))
    .option('--horizon <file>', 'a surveyed skyline: CSV of azimuth and elevation')
    .option('--k <ratio>', 'refraction factor for the skyline (default: 4/3)');
  runsAnalyses(
    addPlacesOptions(command),
    [
      'BOS --mask 5',
      '-33.87,151.21 --satellite 156E --satellite "Intelsat 19"',
      '--places sites.csv -o arcs.geojson',
    ],
    async (args, flags) => {
      const places = await placesOf(args, flags, flags.has('height') ? 'unused' : 'wanted');
      const horizon = await flags.parsed('horizon', async (path) =>
        (await import('../../terrain/read-horizon.ts')).readHorizon(await readSource(path)),
      );
      const input = {
        places,
        heightM: flags.length('height'),
        aboveGroundM: flags.length('heightAgl'),
        maskDeg: flags.number('mask'),
        satellites: flags
          .all('satellite')
          .flatMap((text) => text.split(/(?<=[EW]),|,(?=-)/i))
          .map(parseGsoSatellite),
        wellKnown: flags.has('wellKnown'),
        elements: await elementsOf(flags),
        time: flags.text('time'),
        terrain: await terrainOf(flags, places, TERRAIN_RANGE_M.skyline),
        horizon,
        k: flags.parsed('k', (text) => parseRatio(text, 'refraction factor')),
      };
      return { kind: 'station', input };
    },
  );
}

function addFootprint(program: Command): void {
  const command = program
    .command('footprint')
    .description('who sees a satellite, and where several overlap')
    .argument('[satellite...]', 'a GSO longitude, or the place below the satellite')
    .option('--height <length>', "(default: the GSO's)")
    .option('--elevations <degs>', 'the contours to draw (default: 0,5)')
    .option('--overlap-elevation <deg>', 'the contour whose overlaps are found (default: the lowest)');
  runsAnalyses(
    addPlacesOptions(command),
    ['98W 107.3W 133W --elevations 5 -o waas.geojson', '51.5,0 --height 550km --elevations 25'],
    async (args, flags) => ({
      kind: 'footprint',
      input: {
        satellites: await placesOf(
          args,
          flags,
          flags.has('heightColumn') ? 'needed' : 'unused',
          findSatellitePlace,
        ),
        heightM: flags.length('height'),
        elevationsDeg: flags.list('elevations', 'numbers', (text) => parseNumber(text, 'elevation')),
        overlapElevationDeg: flags.number('overlapElevation'),
      },
    }),
  );
}

function addAlpha(program: Command): void {
  const command = program
    .command('alpha')
    .description('satellites too close to the GSO arc (ITU-R S.1503-4)')
    .argument('[place...]');
  addElementOptions(command)
    .addOption(
      new Option('--walker <spec>', 'such as 53:1584/72/17@550km, or starlink, oneweb, iridium').conflicts([
        'elements',
        'celestrak',
      ]),
    )
    .option('--satellite <place>', 'one satellite over this point, at --orbit-height')
    .option('--orbit-height <length>', "of the exclusion zone (default: the constellation's median)")
    .option('--height <length>', "the station's (default: 0m)")
    .option('--mask <deg>', 'the lowest usable elevation (default: 0)')
    .option('--exclusion <deg>', 'the angle to keep from the arc (default: none)')
    .option('--duration <time>', 'give statistics over this long, such as 24h')
    .option('--step <time>', '(default: 10s)');
  runsAnalyses(
    addPlacesOptions(command),
    [
      'BOS --walker starlink --mask 25 --exclusion 18',
      'BOS --walker iridium --mask 10 --exclusion 10 --duration 24h --step 10s',
      '45,0 --satellite 41,0 --orbit-height 550km --exclusion 5',
    ],
    async (args, flags) => {
      if (!['elements', 'celestrak', 'walker', 'orbitHeight'].some((name) => flags.has(name)))
        throw new UsageError('Give --elements, --celestrak, --walker or --orbit-height.');
      if (flags.has('satellite') && !flags.has('orbitHeight'))
        throw new UsageError('--satellite needs --orbit-height, such as 550km.');
      if (flags.has('step') && !flags.has('duration'))
        throw new UsageError('--step needs --duration, such as 24h.');
      const places = await placesOf(args, flags, flags.has('height') ? 'unused' : 'wanted');
      const orbitHeightM = flags.length('orbitHeight');
      const below = await flags.parsed('satellite', findPlace);
      const input = {
        heightM: flags.length('height'),
        maskDeg: flags.number('mask'),
        exclusionDeg: flags.number('exclusion'),
        elements: await elementsOf(flags),
        walker: flags.text('walker'),
        time: flags.text('time'),
        satellite: below && { lat: below.lat, lon: below.lon, heightM: orbitHeightM! },
        orbitHeightM,
        durationS: flags.parsed('duration', parseDurationS),
        stepS: flags.parsed('step', parseDurationS),
      };
      return places.map((place): Job => ({
        kind: 'alpha',
        name: places.length > 1 ? nameOf(place) : undefined,
        input: { place, ...input },
      }));
    },
  );
}

export function addSatelliteCommands(program: Command): void {
  program.commandsGroup('Satellites:');
  addStation(program);
  addFootprint(program);
  addAlpha(program);
}
