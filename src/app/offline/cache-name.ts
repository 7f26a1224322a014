/** Copies of the app under one origin share the browser's caches, and each keeps to its own. */
export function cacheNameOf(scope: string): string {
  return `sightline ${scope}`;
}
