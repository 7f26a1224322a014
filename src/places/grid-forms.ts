// Patterns for grid references and plus codes. Their readers are large, so they are loaded only for text that matches.
const METRES = String.raw`(\d{1,8}(?:\.\d+)?)`;
const ZONE = String.raw`(?:UTM:? ?)?(?:zone ?)?(\d\d?) ?(north|south|[A-Z])?`;
const EASTING = String.raw`(?:E[ :]*)?(0?\d{6}(?:\.\d+)?) ?m? ?E?`;
const NORTHING = String.raw`(?:N[ :]*)?${METRES} ?m? ?N?`;
const GAP = '[ ,;/]+';

/** Zone, letter, easting, northing. */
export const UTM = new RegExp(`^${ZONE}(?:${GAP}|(?<=[A-Z]))${EASTING}${GAP}${NORTHING}$`, 'i');
/** Easting, northing, zone, letter. */
export const UTM_ZONE_LAST = new RegExp(`^${EASTING}${GAP}${NORTHING}${GAP}${ZONE}$`, 'i');
/** Letter, easting, northing. */
export const UPS = /^(?:UPS )?(north|south|[NSABYZ]) (\d{6,7}(?:\.\d+)?)[ ,]+(\d{6,7}(?:\.\d+)?)$/i;

/**
 * Zone, band, column, row, and the digits in one run or two. A polar reference needs four digits, so that `ATL 26`
 * stays a runway.
 */
export const MGRS =
  /^(?:MGRS:? ?)?(?:(\d\d?) ?|(?=[ABYZ] ?[A-Z]{2} ?(?:\d{4}|\d{2,} \d\d)))([A-Z]) ?([A-Z])([A-Z]) ?(\d{2,16}|\d{1,8} \d{1,8})$/i;

const PLUS_DIGIT = '[2-9CFGHJMPQRVWX]';
/** The code, and the town that a short one is near. */
export const PLUS_CODE = new RegExp(
  String.raw`^(?:(?:https?://)?plus\.codes/)?((?:${PLUS_DIGIT}{2}){2,4}\+${PLUS_DIGIT}{2,7}|(?=\w{8}\+$)(?:${PLUS_DIGIT}{2})+0*\+)(?:(?<!\w{8}\+\w*),? (.+)|)$`,
  'i',
);
