import { clamp } from '../../geodesy/angles.ts';

export const ROW_PX = 27;
/** Browsers cannot scroll much farther. A longer table scrolls faster than its bar. */
const MAX_SCROLL_PX = 8e6;

/** Virtual scrolling: which rows of a long table are in view. Rows are counted by their place in the shown order. */
export class RowWindow {
  /** These three are measured in the page. */
  viewPx = $state(0);
  headPx = $state(0);
  scrollPx = $state(0);

  private readonly bodyPx = $derived(Math.max(ROW_PX, this.viewPx - this.headPx));
  private readonly hiddenPx = $derived.by(() => Math.max(0, this.rowCount() * ROW_PX - this.bodyPx));
  private readonly speed = $derived(Math.max(1, this.hiddenPx / MAX_SCROLL_PX));
  private readonly topPx = $derived(clamp(this.scrollPx * this.speed, 0, this.hiddenPx));

  readonly isMeasured = $derived(this.viewPx > 0 && this.headPx > 0);
  /** The height that gives the scroll bar its range. */
  readonly extentPx = $derived(this.viewPx + this.hiddenPx / this.speed);
  readonly first = $derived(Math.floor(this.topPx / ROW_PX));
  /** One past the last row in view. */
  readonly end = $derived(this.first + Math.ceil(this.bodyPx / ROW_PX) + 1);
  /** Moves the first row up by the part of it that has scrolled out of view. */
  readonly shiftPx = $derived(Math.round(this.first * ROW_PX - this.topPx));
  readonly rowsPerPage = $derived(Math.max(1, Math.floor(this.bodyPx / ROW_PX)));

  constructor(private readonly rowCount: () => number) {}

  /** The nearest scroll position that shows the whole of a row. */
  scrollPxToShow(place: number): number {
    return clamp(this.topPx, (place + 1) * ROW_PX - this.bodyPx, place * ROW_PX) / this.speed;
  }
}
