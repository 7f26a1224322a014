// Files that mean something only beside another of the same name, as a shapefile's parts do.

const SIDECAR = /\.(dbf|prj|cpg|shx|sbn|sbx|qix|qpj|qmd|shp\.xml|tfw|tiff?w|wld)$/i;

/** A name without its extension. It is in lower case, since Windows writes `SITES.SHP` beside `sites.prj`. */
export function stemOf(name: string): string {
  return name.replace(/(\.shp\.xml|\.[^./]*(\.gz)?)$/i, '').toLowerCase();
}

export function isSidecar(name: string): boolean {
  return SIDECAR.test(name);
}

export function isSidecarOf(mainName: string, name: string): boolean {
  return isSidecar(name) && !isSidecar(mainName) && stemOf(name) === stemOf(mainName);
}

/** By the shapefile's magic number. Its .shx index starts with the same one, so the name is checked too. */
export function isShp({ name, bytes }: { name: string; bytes: Uint8Array }): boolean {
  return bytes.subarray(0, 4).join() === '0,0,39,10' && !isSidecar(name);
}
