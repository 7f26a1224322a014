// Positions in geo: URIs (RFC 5870) and in the addresses of web maps. Nothing is fetched.
import { InputError, quoted } from '../base/input-error.ts';
import type { LatLon, Location } from '../geodesy/position.ts';

const GEO_URI = /^geo:(-?[\d.]+, ?-?[\d.]+)(?:,(-?\d+(?:\.\d+)?))?((?:;\w+=[\w.]+)*)(\?.*)?$/i;
const WEB_LINK = /^(?:https?:\/\/|(?=[\w.-]+\.[a-z]{2,}\/))([\w.-]+)(?![\w.-])(?:\S|(?<=,) (?=[-\d]))*$/i;
const SHORTENED =
  /^(?:https?:\/\/)?(?:(?:[\w.]*\bgoo\.gl|g\.co|share\.google|bit\.ly|tinyurl\.com|t\.co|binged\.it|maps\.apple)\/|[\w.]+\/(?:go|p|maps\/-)\/)/i;
const LONGEST_LINK = 8000;

/**
 * Where each service's links hold the pin and the centre of the view, the likeliest pattern first. Services differ in
 * which coordinate comes first, so a link to any other is read only if it labels its latitude and longitude.
 */
const SERVICES: readonly [host: RegExp, pins: RegExp[], centres: RegExp[]][] = [
  [
    /\bgoogle\./,
    [
      /^.*!3d(?<lat>[-\d.]+)!4d(?<lon>[-\d.]+)/,
      /[?&](?:q|query|daddr|destination)=(?:loc:|[^&]*@)?(?<pair>[^&#(]+)/,
      /\/(?:place|search)\/(?<pair>[^/?]+)/,
    ],
    [
      /\/@(?<pair>[-\d.]+,[-\d.]+)/,
      /[?&](?:ll|center|viewpoint)=(?<pair>[^&#]+)/,
      /!2d(?<lon>[-\d.]+)!3d(?<lat>[-\d.]+)/,
    ],
  ],
  [
    /\bapple\.com$/,
    [/[?&](?:coordinate|ll)=(?<pair>[^&#]+)/, /[?&](?:q|daddr|destination)=(?<pair>[^&#]+)/],
    [/[?&](?:center|sll)=(?<pair>[^&#]+)/],
  ],
  [
    /\bbing\.com$/,
    [/[?&](?:sp=point\.|ppois=)(?<lat>[-\d.]+)_(?<lon>[-\d.]+)/, /[?&](?:q|where1)=(?<pair>[^&#]+)/],
    [/[?&]cp=(?<lat>[-\d.]+)~(?<lon>[-\d.]+)/],
  ],
  [
    /\b(?:open\w+map|osm)\./,
    [/[?&](?:marker|query)=(?<pair>[^&#]+)/, /#marker=\d+\/(?<lat>[-\d.]+)\/(?<lon>[-\d.]+)/],
    [/#(?:map=)?[\d.]+\/(?<lat>[-\d.]+)\/(?<lon>[-\d.]+)/],
  ],
  [
    /\byandex\./,
    [/[?&](?:pt|\w+\[point\])=(?<lon>[-\d.]+),(?<lat>[-\d.]+)/],
    [/[?&]ll=(?<lon>[-\d.]+),(?<lat>[-\d.]+)/],
  ],
  [/\bwaze\.com$/, [/[?&](?:ll=|to=ll\.)(?<pair>[^&#]+)/], []],
  [/\bhere\.com$/, [/\/l\/(?<pair>[-\d.]+,[-\d.]+)/], [/[?&]map=(?<pair>[-\d.]+,[-\d.]+)/]],
];
const NAMED_PIN = /^(?=.*[?&]mlat=(?<lat>[-\d.]+))(?=.*[?&]mlon=(?<lon>[-\d.]+))/;
const NAMED_CENTRE =
  /^(?=.*[?&#]lat(?:itude)?=(?<lat>[-\d.]+))(?=.*[?&#](?:lng|lon|longitude)=(?<lon>[-\d.]+))/;

export interface LinkedPosition {
  readonly position: Location;
  /** The link has no pin, and shows only where the map was looking. */
  readonly isViewCentre: boolean;
}

type PairReader = (text: string) => LatLon | undefined;

export function looksLikeLink(text: string): boolean {
  return text.length <= LONGEST_LINK && (GEO_URI.test(text) || WEB_LINK.test(text));
}

/** Text that is not validly escaped is left as it is. */
export function decodePercents(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function unescaped(text: string): string {
  return decodePercents(text.replaceAll('+', ' ').replaceAll('&amp;', '&'));
}

function readGeoUri(text: string, readPair: PairReader): Location | undefined {
  const [, pair = '', height, parameters = '', query = ''] = GEO_URI.exec(text)!;
  if (/;crs=(?!wgs84\b)/i.test(parameters))
    throw new InputError(`${quoted(text)} is not on WGS-84. Give a latitude and longitude that are.`);
  const position = readPair(pair);
  // Android puts its pin in the query, and writes 0,0 where it has no position.
  const sought = /[?&]q=([^&(]+)/.exec(unescaped(query))?.[1];
  const pin = sought === undefined ? undefined : readPair(sought);
  if (pin || (sought && position?.lat === 0 && position.lon === 0)) return pin;
  return position && height ? { ...position, heightM: Number(height) } : position;
}

function readWebLink(text: string, readPair: PairReader): LinkedPosition | undefined {
  const host = WEB_LINK.exec(text)![1]!.toLowerCase();
  const link = unescaped(text);
  if (/\/maps\/dir\/[^?]|[?&](?:route|rtp|rtext)=/.test(link))
    throw new InputError(`${quoted(text)} is a link to directions. Paste a link to one place.`);
  const [, pins = [], centres = []] = SERVICES.find(([name]) => name.test(host)) ?? [];
  for (const pattern of [NAMED_PIN, ...pins, ...centres, NAMED_CENTRE]) {
    const found = pattern.exec(link)?.groups;
    const position = found && readPair(found.pair ?? `${found.lat};${found.lon}`);
    if (position) return { position, isViewCentre: pattern !== NAMED_PIN && !pins.includes(pattern) };
  }
  return undefined;
}

/** For text that `looksLikeLink`. Throws if it holds no position. */
export function readLink(text: string, readPair: PairReader): LinkedPosition {
  const position = GEO_URI.test(text) ? readGeoUri(text, readPair) : undefined;
  const found = position
    ? { position, isViewCentre: false }
    : WEB_LINK.test(text) && readWebLink(text, readPair);
  if (found) return found;
  throw new InputError(
    SHORTENED.test(text)
      ? `${quoted(text)} is a shortened link, which cannot be read offline. Open it, and paste the full address or the coordinates.`
      : `${quoted(text)} holds no position that can be read. Copy the coordinates from the map instead.`,
  );
}
