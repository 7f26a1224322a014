// What a GeoTIFF's values mean: their scale, offset and unit.
import type { GeoTIFFImage } from 'geotiff';
import { quoted } from '../base/input-error.ts';
import { isCode, type GeoKeys } from './geokeys.ts';
import { asDepth, CODED_UNITS, heightUnitNamed, verticalSystem, type HeightUnit } from './height-units.ts';
import type { Raster } from './raster.ts';

/** GeoTIFF 1.0's codes for heights above an ellipsoid, and those of WGS-84, ETRS89 and NAD83(2011) in three dimensions. */
function isEllipsoidal(code: unknown): boolean {
  return isCode(code) && ((code >= 5001 && code <= 5033) || [4979, 4937, 6319].includes(code));
}

/** The band's own unit comes first, then the key for the unit, then the vertical system's. */
function unitOf(name: string, keys: GeoKeys, word: string): { unit?: HeightUnit; warnings: string[] } {
  const system = isCode(keys.VerticalCSTypeGeoKey) ? verticalSystem(keys.VerticalCSTypeGeoKey) : undefined;
  const cited = heightUnitNamed(/\((.*)\)/.exec(keys.VerticalCitationGeoKey ?? '')?.[1] ?? '');
  const [named, coded] = [heightUnitNamed(word), CODED_UNITS[keys.VerticalUnitsGeoKey]];
  const [unit, other] = [named, coded ?? system?.unit ?? cited].filter((each) => each !== undefined);
  const unknown = word && !named ? word : keys.VerticalUnitsGeoKey && !coded && keys.VerticalUnitsGeoKey;
  const taken = `They are read as ${unit?.name ?? 'metres'}.`;
  const warnings = [];
  if (unknown)
    warnings.push(`${quoted(name)} gives its heights in an unknown unit, ${quoted(unknown)}. ${taken}`);
  if (unit && other && Math.abs(unit.metres / other.metres - 1) > 1e-4)
    warnings.push(`${quoted(name)} gives its heights both in ${unit.name} and in ${other.name}. ${taken}`);
  if (isEllipsoidal(keys.VerticalCSTypeGeoKey)) {
    warnings.push(
      `${quoted(name)} has heights above the ellipsoid. They are taken as above sea level, which differs by up to 100 m.`,
    );
  }
  return { unit: unit && system?.isDepth ? asDepth(unit) : unit, warnings };
}

export async function meaningOf(
  name: string,
  image: GeoTIFFImage,
  keys: GeoKeys,
): Promise<Pick<Raster, 'scale' | 'offset' | 'unit' | 'warnings'>> {
  const { SCALE, OFFSET, UNITTYPE = '' } = (await image.getGDALMetadata(0)) ?? {};
  const { unit, warnings } = unitOf(name, keys, String(UNITTYPE));
  if ((SCALE ?? OFFSET) !== undefined)
    return { scale: Number(SCALE ?? 1), offset: Number(OFFSET ?? 0), unit, warnings };
  const directory = image.getFileDirectory();
  const tie = directory.getValue('ModelTiepoint') ?? [];
  const scale = directory.getValue('ModelPixelScale')?.[2] || 1;
  const offset = (tie[5] ?? 0) - (tie[2] ?? 0) * scale;
  // As in GDAL, these count only beside a vertical system, since some programs fill them with anything.
  if (Object.keys(keys).some((key) => key.startsWith('Vertical'))) return { scale, offset, unit, warnings };
  if (scale !== 1 || offset !== 0) {
    warnings.push(
      `${quoted(name)} has a vertical scale of ${scale} and an offset of ${offset}, but no vertical system, so they are not applied. If they should be, give them with gdal_translate -a_scale and -a_offset.`,
    );
  }
  return { unit, warnings };
}
