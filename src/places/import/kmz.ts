import { InputError, quoted } from '../../base/input-error.ts';
import { decodeText } from '../../files/encoding.ts';
import { isZip, LIMITS, requireSize, type SourceFile } from '../../files/source-file.ts';
import { unzip } from '../../files/zip.ts';
import { quotedList } from '../../text/display.ts';
import { decodePercents } from '../../text/map-links.ts';
import type { ImportedPlaces } from './imported.ts';
import { Assumptions, type MarkupDocument } from './markup-document.ts';
import { MAX_NAMED, placesOfDocument, readMarkup } from './markup.ts';

const MAX_NESTED_ARCHIVES = 4;

/** Undefined for a path that climbs out of the archive. */
function plainPath(path: string): string | undefined {
  const steps: string[] = [];
  for (const step of path.normalize().split(/[/\\]/)) {
    if (step === '..' && steps.pop() === undefined) return undefined;
    if (!['', '.', '..'].includes(step)) steps.push(step);
  }
  return steps.join('/');
}

/** The documents of a KMZ by their paths. One KMZ within another is a folder, which stands for its main document. */
class Archive {
  readonly documents: SourceFile[] = [];
  readonly main: SourceFile | undefined;
  private readonly byPath = new Map<string, SourceFile>();
  private readonly byLowerCase = new Map<string, SourceFile>();
  private unpackedBytes = 0;

  constructor(private readonly file: SourceFile) {
    this.main = this.unpack(file, '', 0);
  }

  private unpack(zip: SourceFile, folder: string, depth: number): SourceFile | undefined {
    if (depth > MAX_NESTED_ARCHIVES)
      throw new InputError(
        `${quoted(this.file.name)} has archives nested more than ${MAX_NESTED_ARCHIVES} deep. Flatten it.`,
      );
    const own: [path: string, document: SourceFile][] = [];
    for (const { name, bytes } of unzip(zip, (entry) => /\.(km[lz]|gpx)$/i.test(entry))) {
      requireSize(`${this.file.name}, unpacked,`, (this.unpackedBytes += bytes.length), LIMITS.textBytes);
      const path = plainPath(name) ?? name;
      const entry = { name: folder + path, bytes };
      const document = isZip(bytes) ? this.unpack(entry, `${entry.name}/`, depth + 1) : entry;
      if (!document) continue;
      if (document === entry) this.documents.push(entry);
      own.push([path, document]);
      this.byPath.set(entry.name, document);
      this.byLowerCase.set(entry.name.toLowerCase(), document);
    }
    const best = [/^doc\.kml$/i, /^[^/]*\.kml$/i, /\/doc\.kml$/i, /\.kml$/i, /./]
      .map((pattern) => own.find(([path]) => pattern.test(path)))
      .find(Boolean);
    return best?.[1];
  }

  /** A link is relative to its own document, though some writers start from the top. Windows ignores case. */
  linkedFrom({ name }: SourceFile, href: string): SourceFile | undefined {
    if (/^([a-z][a-z\d+.-]*:|[/\\])/i.test(href)) return undefined;
    const folder = name.slice(0, name.lastIndexOf('/') + 1);
    const spellings = [href, decodePercents(href.replace(/[#?].*/s, ''))];
    return [folder, '']
      .flatMap((start) => spellings.map((spelling) => plainPath(start + spelling) ?? ''))
      .map((path) => this.byPath.get(path) ?? this.byLowerCase.get(path.toLowerCase()))
      .find(Boolean);
  }
}

/** The main document of a KMZ, and each that it links to inside the archive, once. */
export async function placesOfKmz(file: SourceFile, encoding?: string): Promise<ImportedPlaces> {
  const archive = new Archive(file);
  if (!archive.main)
    throw new InputError(`${quoted(file.name)} holds no KML file. Save it again as KMZ or KML.`);
  const assumptions = new Assumptions();
  const whole: MarkupDocument = { features: [], links: [], problems: [], waypoints: [] };
  // A set's loop reaches what is added to it on the way, and nothing twice.
  const reached = new Set([archive.main]);
  for (const document of reached) {
    const { text, warnings } = decodeText(document, encoding);
    for (const warning of warnings) assumptions.note(warning, warning);
    const { features, links, problems, waypoints } = readMarkup(text, document.name, assumptions);
    for (const feature of features) whole.features.push(feature);
    for (const problem of problems) whole.problems.push(problem);
    for (const waypoint of waypoints) whole.waypoints.push(waypoint);
    for (const link of links) {
      const target = archive.linkedFrom(document, link.href);
      if (target) reached.add(target);
      else whole.links.push(link);
    }
  }
  const unread = archive.documents.filter((document) => !reached.has(document)).map(({ name }) => name);
  if (unread.length > 0)
    assumptions.note(
      'unlinked',
      `Only ${quoted(archive.main.name)} and what it links to are read from the archive, and not ${quotedList(unread, MAX_NAMED)}.`,
    );
  return placesOfDocument(whole, file.name, assumptions.warnings);
}
