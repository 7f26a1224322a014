const FROM_POINTER_PX = 14;
const FROM_EDGE_PX = 4;

/** Where a card starts along one axis: after the pointer if it fits there, or else before it, and always on the map. */
export function besidePointerPx(pointerPx: number, cardPx: number, mapPx: number): number {
  const afterPx = pointerPx + FROM_POINTER_PX;
  if (afterPx + cardPx <= mapPx - FROM_EDGE_PX) return afterPx;
  return Math.max(FROM_EDGE_PX, pointerPx - FROM_POINTER_PX - cardPx);
}
