import { InputError, quoted } from '../base/input-error.ts';
import { sum } from '../base/lists.ts';
import { cosDeg, sinDeg } from '../geodesy/angles.ts';
import { parseLength } from '../geodesy/lengths.ts';
import { ITU_RADIUS_M, type Orbit } from './kepler.ts';
import {
  EARTH_GRAVITY_KM3_S2,
  MAX_SATELLITES,
  type Constellation,
  type Orbiter,
  type OrbitState,
} from './orbiter.ts';

/** Designs after well-known systems. They show a system's geometry, not where its satellites are. */
export const WALKER_PRESETS = {
  starlink: { title: 'Like Starlink’s first shell', spec: '53:1584/72/17@550km' },
  oneweb: { title: 'Like OneWeb', spec: 'star:87.9:588/12/6@1200km' },
  iridium: { title: 'Like Iridium', spec: 'star:86.4:66/6/2@780km' },
  globalstar: { title: 'Like Globalstar', spec: '52:48/8/1@1414km' },
  galileo: { title: 'Like Galileo', spec: '56:24/3/1@23222km' },
  large: {
    title: '10,000 satellites',
    spec: '53:5000/100/37@550km + 43:3600/60/11@490km + 97.6:1400/28/5@560km',
  },
} as const;

/** At this time the first satellite crosses the equator northwards, at the equinox. */
export const WALKER_EPOCH_MS = /* @__PURE__ */ Date.UTC(2026, 0, 1);
const EARTH_RADIUS_KM = 6378.137;
const J2 = 1.08262668e-3;

interface Shell {
  readonly inclinationDeg: number;
  readonly total: number;
  readonly planes: number;
  readonly phasing: number;
  readonly heightM: number;
  /** A Walker star spreads its planes over 180°, and a Walker delta over 360°. */
  readonly isStar: boolean;
}

function parseShell(text: string): Shell {
  const match =
    /^(?:(star|delta)[: ]\s*)?(\d+(?:\.\d+)?)°?\s*:\s*(\d+)\/(\d+)\/(\d+)\s*[@:, ]\s*(\S.*)$/i.exec(text);
  const refuse = (fault: string): InputError => new InputError(`The constellation ${quoted(text)} ${fault}.`);
  if (!match) {
    const presets = Object.keys(WALKER_PRESETS).join(', ');
    throw refuse(
      `cannot be read. Give inclination:satellites/planes/phasing@height, such as 53:1584/72/17@550km, or one of ${presets}`,
    );
  }
  const [inclinationDeg = 0, total = 0, planes = 0, phasing = 0] = match.slice(2, 6).map(Number);
  const heightM = parseLength(match[6]!);
  if (inclinationDeg > 180) throw refuse('has an inclination over 180°. Give 0 to 180');
  if (total < 1 || total % planes !== 0)
    throw refuse('does not fill its planes evenly. Give a multiple of the planes');
  if (phasing >= planes) throw refuse(`has a phasing of ${phasing}. Give 0 to ${planes - 1}`);
  if (heightM < 100_000 || heightM > 1e8) throw refuse('has its height out of range. Give 100km to 100000km');
  return { inclinationDeg, total, planes, phasing, heightM, isStar: match[1]?.toLowerCase() === 'star' };
}

export function presetNamed(text: string): { readonly title: string; readonly spec: string } | undefined {
  return Object.entries(WALKER_PRESETS).find(([key]) => key === text.trim().toLowerCase())?.[1];
}

/** Shells and presets are joined by `+`. */
export function parseWalker(text: string): Shell[] {
  const shells = text
    .split('+')
    .flatMap((part) => (presetNamed(part)?.spec ?? part).split('+'))
    .map((shell) => parseShell(shell.trim()));
  if (sum(shells.map(({ total }) => total)) > MAX_SATELLITES) {
    throw new InputError(`The constellation ${quoted(text)} is out of range. Give 1 to 100,000 satellites.`);
  }
  return shells;
}

/** Where a satellite starts: its plane, counted from 0, and its node and argument of latitude in revolutions. */
interface Slot {
  readonly name: string;
  readonly plane: number;
  readonly nodeTurns: number;
  readonly alongTurns: number;
}

function slotsOf({ total, planes, phasing, isStar }: Shell, prefix: string): Slot[] {
  const perPlane = total / planes;
  return Array.from({ length: total }, (_, index) => {
    const [plane, slot] = [Math.floor(index / perPlane), index % perPlane];
    return {
      name: `${prefix}P${plane + 1}-${slot + 1}`,
      plane,
      nodeTurns: ((isStar ? 0.5 : 1) * plane) / planes,
      alongTurns: slot / perPlane + (phasing * plane) / total,
    };
  });
}

function prefixOf(shells: readonly Shell[], index: number): string {
  return shells.length > 1 ? `S${index + 1}-` : '';
}

function orbitersOf(shell: Shell, prefix: string): Orbiter[] {
  const { inclinationDeg, heightM } = shell;
  const radiusKm = EARTH_RADIUS_KM + heightM / 1000;
  const [cosInclination, sinInclination] = [cosDeg(inclinationDeg), sinDeg(inclinationDeg)];
  const motionRadS = Math.sqrt(EARTH_GRAVITY_KM3_S2 / radiusKm ** 3);
  // First-order secular J2 rates of a circular orbit's node and argument of latitude.
  const oblateness = 1.5 * J2 * (EARTH_RADIUS_KM / radiusKm) ** 2;
  const nodeRadS = -oblateness * motionRadS * cosInclination;
  const alongRadS = motionRadS * (1 + oblateness * (4 * cosInclination ** 2 - 1));

  return slotsOf(shell, prefix).map(({ name, nodeTurns, alongTurns }) => {
    const [firstNode, firstAlong] = [2 * Math.PI * nodeTurns, 2 * Math.PI * alongTurns];
    function stateAt(timeMs: number): OrbitState {
      const elapsedS = (timeMs - WALKER_EPOCH_MS) / 1000;
      const [node, along] = [firstNode + nodeRadS * elapsedS, firstAlong + alongRadS * elapsedS];
      const [cosNode, sinNode, cos, sin] = [Math.cos(node), Math.sin(node), Math.cos(along), Math.sin(along)];
      const inSpace = (toNode: number, across: number): OrbitState['positionKm'] => ({
        x: toNode * cosNode - across * cosInclination * sinNode,
        y: toNode * sinNode + across * cosInclination * cosNode,
        z: across * sinInclination,
      });
      const speedKmS = radiusKm * alongRadS;
      return {
        positionKm: inSpace(radiusKm * cos, radiusKm * sin),
        velocityKmS: inSpace(-speedKmS * sin, speedKmS * cos),
        steady: true,
      };
    }
    return { name, stateAt };
  });
}

export function walkerConstellation(spec: string): Constellation {
  const shells = parseWalker(spec);
  const orbiters = shells.flatMap((shell, index) => orbitersOf(shell, prefixOf(shells, index)));
  return { orbiters, skipped: [], suitedTimeMs: WALKER_EPOCH_MS };
}

/** As orbits for S.1503-4. At time 0 each shell's first satellite crosses the equator northwards, at longitude 0. */
export function walkerOrbits(spec: string): Orbit[] {
  const shells = parseWalker(spec);
  return shells.flatMap((shell, index) => {
    const planesBefore = sum(shells.slice(0, index).map(({ planes }) => planes));
    return slotsOf(shell, prefixOf(shells, index)).map(({ name, plane, nodeTurns, alongTurns }) => ({
      name,
      plane: planesBefore + plane + 1,
      semiMajorM: ITU_RADIUS_M + shell.heightM,
      eccentricity: 0,
      inclinationDeg: shell.inclinationDeg,
      nodeLonDeg: 360 * nodeTurns,
      perigeeDeg: 0,
      anomalyDeg: 360 * alongTurns,
    }));
  });
}
