import type { Point } from './planar.ts';

export interface Box {
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
  readonly top: number;
}

/** A bounding-volume hierarchy. A leaf holds one item, and any other box has two children. */
export type BoxTree<Item> = Box &
  (
    | { readonly item: Item; readonly halves: undefined }
    | { readonly item: undefined; readonly halves: readonly [BoxTree<Item>, BoxTree<Item>] }
  );

export function boxOf(points: readonly Point[]): Box {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const point of points) {
    left = Math.min(left, point[0]);
    right = Math.max(right, point[0]);
    bottom = Math.min(bottom, point[1]);
    top = Math.max(top, point[1]);
  }
  return { left, bottom, right, top };
}

export function boxArea({ left, bottom, right, top }: Box): number {
  return (right - left) * (top - bottom);
}

export function meet(a: Box, b: Box): boolean {
  return a.left <= b.right && b.left <= a.right && a.bottom <= b.top && b.bottom <= a.top;
}

/** Splits boxes across the middle of their centres' longer spread. */
function halved<Item extends Box>(items: readonly Item[]): [Item[], Item[]] {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { left, bottom, right, top } of items) {
    west = Math.min(west, left + right);
    east = Math.max(east, left + right);
    south = Math.min(south, bottom + top);
    north = Math.max(north, bottom + top);
  }
  const isWide = east - west > north - south;
  const middle = (isWide ? west + east : south + north) / 2;
  const [low, high]: [Item[], Item[]] = [[], []];
  for (const item of items) {
    ((isWide ? item.left + item.right : item.bottom + item.top) < middle ? low : high).push(item);
  }
  return low.length > 0 ? [low, high] : [high.splice(0, high.length >> 1), high];
}

export function boxTree<Item extends Box>(items: readonly Item[]): BoxTree<Item> | undefined {
  if (items.length === 0) return undefined;
  if (items.length === 1) {
    const { left, bottom, right, top } = items[0]!;
    return { left, bottom, right, top, item: items[0]!, halves: undefined };
  }
  const parts = halved(items);
  const [a, b] = [boxTree(parts[0])!, boxTree(parts[1])!];
  return {
    left: Math.min(a.left, b.left),
    bottom: Math.min(a.bottom, b.bottom),
    right: Math.max(a.right, b.right),
    top: Math.max(a.top, b.top),
    item: undefined,
    halves: [a, b],
  };
}

export function visitMeeting<Item>(
  tree: BoxTree<Item> | undefined,
  box: Box,
  visit: (item: Item) => void,
): void {
  if (!tree || !meet(tree, box)) return;
  if (!tree.halves) return visit(tree.item);
  visitMeeting(tree.halves[0], box, visit);
  visitMeeting(tree.halves[1], box, visit);
}

/** Visits, once, each two items whose boxes meet. */
export function visitPairs<Item>(tree: BoxTree<Item> | undefined, visit: (a: Item, b: Item) => void): void {
  function between(a: BoxTree<Item>, b: BoxTree<Item>): void {
    if (!meet(a, b)) return;
    if (a.halves && (!b.halves || boxArea(a) > boxArea(b))) {
      between(a.halves[0], b);
      between(a.halves[1], b);
    } else if (b.halves) {
      between(a, b.halves[0]);
      between(a, b.halves[1]);
    } else {
      visit(a.item!, b.item);
    }
  }
  function within({ halves }: BoxTree<Item>): void {
    if (!halves) return;
    within(halves[0]);
    within(halves[1]);
    between(halves[0], halves[1]);
  }
  if (tree) within(tree);
}
