import * as z from 'zod';
import { checkedText, choice, combinationError, measured, toggle } from '../../engine/input/builders.ts';
import { attachment, dish, frequency, place, stationHeight, time } from '../../engine/input/common.ts';
import { declared } from '../../engine/input/field.ts';
import { CONSTELLATION, ONLY_ONE_SOURCE, sourceCount } from '../shared/constellation-fields.ts';
import { gsoLongitude } from '../shared/gso-satellites.ts';

const [OPERATING, RUN, MAP] = ['When a satellite operates:', 'The run:', 'The map of the margin:'];
const LONGEST_S = 100 * 365.25 * 86_400;

const maskFields = {
  pfdMask: attachment({
    label: 'pfd mask',
    flag: 'pfd-mask',
    help: "the other system's pfd mask, in the ITU's XML",
    explanation:
      'The most power flux-density that each satellite may put on the ground, as it is filed with the ITU.',
  }).optional(),
  madeUpMask: toggle({
    label: 'Use a made-up mask',
    flag: 'made-up-mask',
    help: 'try the analysis out on a mask that is no real system’s',
    excludes: 'pfdMask',
  }),
  maskId: checkedText(String, 'id', {
    label: 'mask_id',
    flag: 'mask-id',
    help: 'the mask to use, of several in the file for one band',
    whenAbsent: 'by the frequency',
    needs: 'pfdMask',
  }).optional(),
};

/** Each of the first three overrides the value in the file of operating parameters. */
const operatingFields = {
  maskDeg: measured({
    label: 'Minimum elevation',
    measure: 'angle',
    range: [0, 90],
    flag: 'mask',
    group: OPERATING,
    whenAbsent: '0°',
    explanation: 'A satellite lower than this does not serve the station’s place.',
  }).optional(),
  exclusionDeg: measured({
    label: 'Exclusion angle',
    measure: 'angle',
    range: [0, 180],
    flag: 'exclusion',
    help: 'the angle that it keeps from the GSO arc',
    group: OPERATING,
    whenAbsent: '0°',
    explanation:
      'A satellite closer to the GSO arc than this angle (alpha) does not serve the station’s place.',
  }).optional(),
  coFrequency: measured({
    label: 'Co-frequency limit',
    measure: 'count',
    range: [0, 1e6],
    flag: 'co-frequency',
    help: 'the most that serve one place at once',
    group: OPERATING,
    whenAbsent: '1',
    explanation:
      'The most satellites that serve one place at once on one frequency. The strongest are counted.',
  }).optional(),
  operating: attachment({
    label: 'Operating parameters',
    flag: 'operating',
    help: "operating parameters in the ITU's XML, for those of the three above that are not given",
    group: OPERATING,
  }).optional(),
  operatingHeightM: measured({
    label: 'Least operating height',
    measure: 'height',
    usualUnit: 'km',
    range: [0, 2e8],
    flag: 'operating-height',
    help: 'the height below which it does not, for elliptical orbits',
    group: OPERATING,
    whenAbsent: 'none',
  }).optional(),
};

const runFields = {
  durationS: measured({
    label: 'Duration',
    measure: 'duration',
    range: [0.001, LONGEST_S],
    flag: 'duration',
    help: 'such as 30d',
    group: RUN,
    whenAbsent: 'the Recommendation’s',
  }).optional(),
  stepS: measured({
    label: 'Step',
    measure: 'duration',
    range: [0.001, 86_400],
    flag: 'step',
    help: 'such as 2s',
    group: RUN,
    whenAbsent: 'the Recommendation’s',
  }).optional(),
  plan: toggle({
    label: 'Only plan the run',
    flag: 'plan',
    help: 'print the step and the length, and run nothing',
    group: RUN,
  }),
  repeatS: measured({
    label: 'Repeat period',
    measure: 'duration',
    range: [600, 366 * 86_400],
    flag: 'repeat-period',
    help: 'for ground tracks that repeat',
    group: RUN,
    whenAbsent: 'they do not',
  }).optional(),
  stationKeepingDeg: measured({
    label: 'Station keeping',
    measure: 'angle',
    range: [0, 180],
    flag: 'station-keeping',
    help: 'how far each node may stray to either side',
    group: RUN,
    whenAbsent: 'none',
    explanation: 'How far the longitude of each node may stray to either side. The run sweeps that range.',
  }).optional(),
  reducesTracks: toggle({
    label: 'Fewer tracks in a long run',
    flag: 'reduce-tracks',
    help: "past 1e8 steps, divide the tracks too, as some of the Bureau's versions do",
    group: RUN,
    explanation:
      'Past 100 million steps the Recommendation lengthens the step. Some versions of the Bureau’s software shorten the run too.',
  }),
};

const mapFields = {
  map: toggle({
    label: 'Map the margin over a grid of stations',
    flag: 'map',
    help: 'also run a grid of stations that point at the same satellite, on a shorter run',
    group: MAP,
  }),
  mapSpacingDeg: measured({
    label: 'Grid spacing',
    measure: 'angle',
    range: [1, 45],
    flag: 'map-spacing',
    group: MAP,
    needs: 'map',
  }).default(10),
  mapDurationS: measured({
    label: 'Run at each station',
    measure: 'duration',
    range: [1, LONGEST_S],
    flag: 'map-duration',
    group: MAP,
    needs: 'map',
    whenAbsent: '10,000 steps',
  }).optional(),
};

export const epfdSchema = z
  .strictObject({
    place: declared(place, { label: 'Station' }),
    heightM: stationHeight(),
    satelliteLon: gsoLongitude({
      label: 'GSO satellite',
      flag: 'satellite',
      help: 'the GSO satellite that the dish points at: a longitude such as 98W, or a well-known name',
    }),
    dishM: dish.optional(),
    frequencyHz: frequency.optional(),
    // With no default, so that work which does not use it still opens in releases that lack it.
    allLimits: declared(z.boolean(), {
      label: 'Judge every dish and frequency',
      flag: 'all-limits',
      help: 'in place of --dish and --frequency, every curve of Article 22 in the mask’s band',
      explanation:
        'A system meets Article 22 only if it meets the curve of every dish in its band. This runs each at the frequency that the Recommendation asks for.',
    }).optional(),
    service: choice(
      { fss: 'Fixed-satellite (S.1428)', bss: 'Broadcasting (BO.1443)' },
      {
        label: 'Service',
        flag: 'service',
        help: 'fixed-satellite or broadcasting-satellite, for the limit and the pattern',
        whenAbsent: 'the one with a limit for the dish',
      },
    ).optional(),
    ...maskFields,
    ...CONSTELLATION,
    time: time({ label: 'Start time (UTC)', whenAbsent: 'to suit the elements' }),
    ...operatingFields,
    setAside: declared(
      z
        .object(operatingFields)
        .pick({ maskDeg: true, exclusionDeg: true, coFrequency: true })
        .refine((rules) => Object.keys(rules).length > 0, 'No rule is set aside. Leave the field out.'),
      {
        label: 'Not used while there are operating parameters',
      },
    ).optional(),
    ...runFields,
    ...mapFields,
  })
  .refine(
    ({ dishM, frequencyHz, allLimits }) =>
      [dishM, frequencyHz].every((value) => (value === undefined) === Boolean(allLimits)),
    combinationError(
      'Give a dish and a frequency, or else neither and ask for every limit',
      'dishM',
      'frequencyHz',
      'allLimits',
    ),
  )
  .refine(
    ({ map, allLimits }) => !(map && allLimits),
    combinationError(
      'A map is of one curve. Give its dish and frequency, or leave the map out',
      'map',
      'allLimits',
    ),
  )
  .refine((input) => sourceCount(input) === 1, ONLY_ONE_SOURCE)
  .refine(
    ({ pfdMask, madeUpMask, plan }) => (pfdMask ? !madeUpMask : madeUpMask || plan),
    combinationError('Give a pfd mask, or else ask for the made-up one', 'pfdMask', 'madeUpMask'),
  )
  .refine(
    ({ pfdMask, maskId }) => pfdMask || maskId === undefined,
    combinationError('A mask_id chooses among the masks of a file. Give that too', 'maskId', 'pfdMask'),
  )
  .refine(({ coFrequency = 0 }) => Number.isInteger(coFrequency), {
    error: 'The co-frequency limit is a number of satellites. Give a whole number.',
    path: ['coFrequency'],
  });

export type EpfdFields = z.output<typeof epfdSchema>;

/** For one dish at one frequency. */
export type EpfdInput = EpfdFields & { readonly dishM: number; readonly frequencyHz: number };
