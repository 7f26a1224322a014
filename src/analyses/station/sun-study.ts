// What the Sun's outages and its day have in common: which station looks at which satellite.
import type { Quantity } from '../../engine/result.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { localFrame, type LocalFrame } from '../../geodesy/frames.ts';
import { sunEphemeris, type Sun } from '../../orbit/sun.ts';
import { nameOf } from '../../places/place.ts';
import type { TimeZone } from '../../text/time-zones.ts';
import type { StationInput } from './input.ts';
import { nameColumns, type Sighting, type Target } from './satellites.ts';
import type { Surroundings } from './surroundings.ts';
import type { View } from './view.ts';

export interface Site {
  readonly surroundings: Surroundings;
  readonly frame: LocalFrame;
  readonly zone: TimeZone;
}

/** One station and one satellite. */
export interface Link extends Site, Sighting {
  /** The satellite's name, and the station's too if there are several. */
  readonly label: string;
  readonly stationName: string;
}

export interface SunStudy {
  readonly sun: Sun;
  readonly links: readonly Link[];
  readonly nameColumns: readonly Quantity[];
  /** The station, unless there are several. */
  readonly alone: Site | undefined;
  /** Its link to the satellite that its dish points at. */
  readonly aimed: Link | undefined;
}

/** The chosen satellites, or else the well-known list. Element sets are left out, since they soon go out of date. */
export function studiedOf(targets: readonly Target[]): Target[] {
  const chosen = targets.filter((target) => target.chosen);
  return chosen.length > 0 ? chosen : targets.filter(({ noradId }) => noradId === undefined);
}

export function studyOf(
  earth: Earth,
  input: StationInput,
  views: readonly View[],
  studied: readonly Target[],
  zones: readonly TimeZone[],
): SunStudy {
  const wanted = new Set(studied);
  const isAlone = views.length === 1;
  const sites = views.map(({ surroundings }, index) => ({
    surroundings,
    zone: zones[index]!,
    frame: localFrame(earth, surroundings.station),
  }));
  const links = views.flatMap(({ surroundings, sightings }, index) =>
    sightings
      .filter(({ target }) => wanted.has(target))
      .map((sighting): Link => {
        const stationName = nameOf(surroundings.station);
        const label = isAlone ? sighting.row.name : `${sighting.row.name} from ${stationName}`;
        return { ...sighting, ...sites[index]!, label, stationName };
      }),
  );
  return {
    sun: sunEphemeris(),
    links,
    nameColumns: nameColumns(input),
    alone: isAlone ? sites[0] : undefined,
    aimed: isAlone ? links.findLast(({ target }) => target.chosen) : undefined,
  };
}
