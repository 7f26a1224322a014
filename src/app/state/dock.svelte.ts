import { MediaQuery } from 'svelte/reactivity';
import { clamp } from '../../geodesy/angles.ts';
import { readLocal, writeLocal } from './local-storage.ts';
import { ui } from './ui.svelte.ts';
import { workspace } from './workspace.svelte.ts';

const STORAGE_KEY = 'sightline-dock';
export const isPhone = new MediaQuery('max-width: 760px');
/** The height of the dock's tabs, with their border. On a phone they are a finger's. */
export const barPx = (): number => (isPhone.current ? 45 : 38);
export const MIN_OPEN_PX = 150;

export type Tab = 'plots' | 'tables' | 'differences';

interface Size {
  /** The dock's height, as a fraction of the window's. */
  readonly share: number;
  readonly isOpen: boolean;
}

/** An analysis whose plots are the main thing has a size of its own. */
type Sizes = Partial<Record<'usual' | 'staged', Size>>;

function storedSizes(): Sizes {
  try {
    return { ...(JSON.parse(readLocal(STORAGE_KEY) ?? '{}') as Sizes) };
  } catch {
    return {};
  }
}

/** The dock's tab and size. Like the theme, its size belongs to the browser and not to the work. */
class Dock {
  tab = $state<Tab>('plots');
  fillsWindow = $state(false);
  windowPx = $state(innerHeight);
  private sizes = $state.raw(storedSizes());
  private readonly stage = $derived(ui.armed ? undefined : workspace.selected?.analysis.stage);
  private readonly size = $derived.by((): Size => {
    const stored = this.sizes[this.stage ? 'staged' : 'usual'];
    if (stored && Number.isFinite(stored.share)) return stored;
    return isPhone.current
      ? { share: 0.3, isOpen: this.stage !== undefined }
      : { share: this.stage ? 0.5 : 0.33, isOpen: true };
  });
  readonly replacesMap = $derived(this.stage === 'replaces-map');
  readonly coversMap = $derived(this.replacesMap || this.fillsWindow);
  readonly isOpen = $derived(this.coversMap || this.size.isOpen);
  /** Leaves a strip of map, and on a phone the answer too. */
  readonly mostPx = $derived(Math.max(MIN_OPEN_PX, this.windowPx - (isPhone.current ? 400 : 190)));
  /** The height that it takes from the map. This stays the same while it covers the map, so the map is not resized. */
  readonly heightPx = $derived(
    this.size.isOpen ? clamp(Math.round(this.size.share * this.windowPx), MIN_OPEN_PX, this.mostPx) : barPx(),
  );

  private keep(patch: Partial<Size>): void {
    this.sizes = { ...this.sizes, [this.stage ? 'staged' : 'usual']: { ...this.size, ...patch } };
    writeLocal(STORAGE_KEY, JSON.stringify(this.sizes));
  }

  setOpen(isOpen: boolean): void {
    this.fillsWindow &&= isOpen;
    if (isOpen !== this.isOpen) this.keep({ isOpen });
  }

  /** Well below its least height, it collapses. */
  resize(heightPx: number): void {
    const share = clamp(heightPx, MIN_OPEN_PX, this.mostPx) / this.windowPx;
    this.keep(heightPx < 0.6 * MIN_OPEN_PX ? { isOpen: false } : { isOpen: true, share });
  }

  show(tab: Tab): void {
    this.tab = tab;
    this.setOpen(true);
  }
}

export const dock = new Dock();
