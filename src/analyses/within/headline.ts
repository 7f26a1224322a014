// The answer as a sentence, and its figures.
import { sum } from '../../base/lists.ts';
import type { Reversal } from '../../engine/compare.ts';
import { figure, type Figure, type Part } from '../../engine/result.ts';
import { abridgedList, counted, formatNumber } from '../../text/display.ts';
import type { Area } from './areas.ts';
import type { Form } from './cover.ts';
import { findHighest, SHARE, SIZES, type Judged, type Traits } from './tables.ts';

const MAX_NAMED = 3;
const MAX_NAMED_CHARACTERS = 60;
const ROUNDING_SHARE = 1e-9;
const NOUNS = { point: 'place', line: 'line', region: 'region' } as const;
const OUTSIDE = { line: ['outsideM', 'Length outside'], region: ['outsideM2', 'Area outside'] } as const;

/** A share with any gap never reads as 100%, nor one with any cover as 0%. */
function formatShare(percent: number): string {
  return percent > 99.9 ? 'over 99.9%' : percent < 0.1 ? 'under 0.1%' : `${formatNumber(percent, 1)}%`;
}

function nameAreas(areas: readonly Area[], conjunction: 'and' | 'or'): string {
  const names = areas.map(({ name }) => (areas.length > 1 && name.includes(',') ? `“${name}”` : name));
  return new Intl.ListFormat('en-GB', { type: conjunction === 'or' ? 'disjunction' : 'conjunction' }).format(
    names,
  );
}

/** The one area that holds all that is inside, as the outermost of nested contours does. */
function findOutermost(members: readonly Judged[]): Area | undefined {
  const held = members.map(({ cover }) => cover).filter(({ side }) => side !== 'outside');
  return held[0]?.holders.find((area) =>
    held.every(({ holders, heldSizes, insideSize }) => {
      const index = holders.indexOf(area);
      return index >= 0 && (heldSizes?.[index] ?? 1) >= (1 - ROUNDING_SHARE) * insideSize;
    }),
  );
}

function listHolders(members: readonly Judged[]): Area[] {
  const all = new Set<Area>();
  for (const { cover } of members) for (const area of cover.holders) all.add(area);
  return [...all];
}

function describeForm(form: Form, members: readonly Judged[], areas: readonly Area[]): string {
  const isOne = members.length === 1;
  const outermost = isOne && form === 'point' ? undefined : findOutermost(members);
  const holders = outermost ? [outermost] : listHolders(members);
  const subject = isOne ? members[0]!.name : `the ${counted(members.length, NOUNS[form])}`;
  if (holders.length === 0) {
    const all = areas.length === 1 ? areas[0]!.name : `all ${counted(areas.length, 'area')}`;
    return `${isOne ? `${subject} is` : `All ${counted(members.length, NOUNS[form])} are`} outside ${all}`;
  }
  const areNamed =
    holders.length === 1 ||
    (holders.length <= MAX_NAMED && nameAreas(holders, 'or').length <= MAX_NAMED_CHARACTERS);
  const some =
    holders.length === areas.length
      ? `the ${counted(areas.length, 'area')}`
      : `${formatNumber(holders.length)} of the ${counted(areas.length, 'area')}`;
  const where = areNamed ? nameAreas(holders, isOne && form === 'point' ? 'and' : 'or') : some;
  const any = !areNamed ? `at least one of the ${counted(areas.length, 'area')}` : where;
  const insideCount = members.filter(({ cover }) => cover.side === 'inside').length;
  if (form === 'point') {
    const count = insideCount === members.length ? 'All' : `${formatNumber(insideCount)} of`;
    if (isOne) return `${subject} is inside ${where}`;
    return `${count} ${counted(members.length, 'place')} ${insideCount === 1 ? 'is' : 'are'} inside ${any}`;
  }
  const percent =
    100 * (sum(members.map(({ cover }) => cover.insideSize)) / sum(members.map(({ cover }) => cover.size)));
  const share = insideCount === members.length ? 'all' : formatShare(percent);
  if (form === 'line' && isOne && !areNamed) return `${subject} crosses ${some}, for ${share} of its length`;
  const whole = isOne ? subject : `the ${form === 'line' ? 'length' : 'area'} of ${subject}`;
  return `${share[0]!.toUpperCase()}${share.slice(1)} of ${whole} is inside ${any}`;
}

function countFigures(members: readonly Judged[], areas: readonly Area[], isOfPoints: boolean): Figure[] {
  const count = (isCounted: (member: Judged) => boolean): number => members.filter(isCounted).length;
  const [insideCount, outsideCount] = [
    count(({ cover }) => cover.side === 'inside'),
    count(({ cover }) => cover.side === 'outside'),
  ];
  const inAllCount = count(({ cover }) => cover.holders.length === areas.length);
  return [
    figure('insideCount', isOfPoints ? 'Inside' : 'Wholly inside', 'count', insideCount),
    ...(isOfPoints
      ? []
      : [figure('partlyCount', 'Partly inside', 'count', members.length - insideCount - outsideCount)]),
    figure('outsideCount', 'Outside', 'count', outsideCount),
    ...(isOfPoints && areas.length > 1
      ? [
          {
            ...figure(
              'insideAllCount',
              `Inside ${areas.length === 2 ? 'both' : `all ${formatNumber(areas.length)}`}`,
              'count',
              inAllCount,
            ),
            isUnread: inAllCount === 0,
          },
        ]
      : []),
  ].map((each) => (members.length === 1 ? { ...each, isUnread: true } : each));
}

function sizeFigures(form: keyof typeof SIZES, members: readonly Judged[], hasShare: boolean): Figure[] {
  const [size, insideSize] = [
    sum(members.map(({ cover }) => cover.size)),
    sum(members.map(({ cover }) => cover.insideSize)),
  ];
  const [inside, [key, label]] = [SIZES[form][1], OUTSIDE[form]];
  return [
    ...(hasShare ? [{ ...SHARE, value: 100 * (insideSize / size) }] : []),
    { ...inside, value: insideSize },
    { ...inside, key, label, value: size - insideSize },
  ];
}

export function summarise(
  members: readonly Judged[],
  areas: readonly Area[],
  { forms, highest }: Traits,
): Part {
  if (members.length === 0)
    return {
      verdict: `There is nothing to ask about. Choose sites, routes or regions${areas.length > 0 ? '' : ', and the areas'}.`,
    };
  const byForm = forms.map((form) => [form, members.filter(({ cover }) => cover.form === form)] as const);
  return {
    verdict:
      areas.length === 0
        ? 'There are no areas, so nothing is inside.'
        : byForm.map(([form, some]) => `${describeForm(form, some, areas)}.`).join(' '),
    figures: [
      ...byForm.flatMap(([form, some]) =>
        form === 'point' ? [] : sizeFigures(form, some, forms.length === 1),
      ),
      ...countFigures(
        members,
        areas,
        forms.every((form) => form === 'point'),
      ),
      ...(highest !== undefined && members.length === 1
        ? [{ ...highest, value: findHighest(members[0]!.cover) }]
        : []),
    ],
  };
}

/** Which members change sides on the second Earth. */
export function describeReversals(reversals: readonly Reversal[]): string | undefined {
  const moves = [true, false].flatMap((isInside) => {
    const names = reversals
      .filter(({ key, second }) => key === 'inside' && second === isInside)
      .map(({ item }) => item);
    return names.length > 0 ? `${abridgedList(names, MAX_NAMED)} ${isInside ? 'inside' : 'outside'}` : [];
  });
  return moves.length > 0 ? `puts ${moves.join(', and ')}` : undefined;
}
