import type { Files, FolderEntry } from "../files";
import { macName } from "../wrapper/names";

type Outcome<T> = { readonly value: T } | { readonly error: unknown };

/** A value that remembers what it was worked out from. */
class Entry<T> {
  outcome: Outcome<T> | undefined;
  checkedAt = -1;
  sources = new Map<Entry<unknown>, unknown>();

  constructor(
    readonly compute: () => T,
    /** A new value that equals the old is dropped, so that what depends on it is not redone. */
    private readonly equality?: { isSame(a: T, b: T): boolean },
  ) {}

  settle(outcome: Outcome<T>): void {
    const old = this.outcome;
    if (!(old && "value" in old && "value" in outcome && this.equality?.isSame(old.value, outcome.value))) {
      this.outcome = outcome;
    }
  }
}

/**
 * Files, and whatever is worked out from them, kept until something that was read for it changes.
 * Nothing is redone until it is asked for again.
 */
export class Cache implements Files {
  private revision = 0;
  private running: Entry<unknown> | undefined;
  private readonly contents = new Map<string, Entry<Uint8Array | string | undefined>>();
  private readonly listings = new Map<string, Entry<readonly FolderEntry[] | undefined>>();

  constructor(private readonly files: Files) {}

  read(path: string): Uint8Array | string | undefined {
    return this.get(entryFor(this.contents, path, (file) => this.files.read(file), Object.is));
  }

  list(folder: string): readonly FolderEntry[] | undefined {
    return this.get(entryFor(this.listings, folder, (path) => this.files.list(path), isSameJson));
  }

  /** A file or folder was edited, created or deleted. */
  changed(path: string): void {
    const changed = `${macName(path)}/`;
    this.revision++;
    for (const [known, entry] of this.contents)
      if (`${macName(known)}/`.startsWith(changed)) entry.checkedAt = -1;
    for (const [known, entry] of this.listings) {
      const folder = `${macName(known)}/`;
      if (folder.startsWith(changed) || changed.startsWith(folder)) entry.checkedAt = -1;
    }
  }

  value<T>(compute: () => T, isSame?: (a: T, b: T) => boolean): () => T {
    const entry = new Entry(compute, isSame && { isSame });
    return () => this.get(entry);
  }

  /** A value for each key, which is usually a path. */
  values<T>(compute: (key: string) => T, isSame?: (a: T, b: T) => boolean): (key: string) => T {
    const entries = new Map<string, Entry<T>>();
    return (key) => this.get(entryFor(entries, key, compute, isSame));
  }

  private get<T>(entry: Entry<T>): T {
    const outcome = this.refreshed(entry);
    this.running?.sources.set(entry, outcome);
    if (outcome && "value" in outcome) return outcome.value;
    throw outcome?.error;
  }

  private refreshed<T>(entry: Entry<T>): Outcome<T> | undefined {
    if (entry.checkedAt !== this.revision && !this.isCurrent(entry)) {
      const outer = this.running;
      this.running = entry;
      entry.sources = new Map();
      try {
        entry.settle({ value: entry.compute() });
      } catch (error) {
        entry.settle({ error });
      }
      this.running = outer;
    }
    entry.checkedAt = this.revision;
    return entry.outcome;
  }

  private isCurrent(entry: Entry<unknown>): boolean {
    if (entry.checkedAt < 0) return false;
    for (const [source, outcome] of entry.sources) if (this.refreshed(source) !== outcome) return false;
    return true;
  }
}

function entryFor<T>(
  entries: Map<string, Entry<T>>,
  key: string,
  compute: (key: string) => T,
  isSame?: (a: T, b: T) => boolean,
): Entry<T> {
  let entry = entries.get(key);
  if (!entry) entries.set(key, (entry = new Entry(() => compute(key), isSame && { isSame })));
  return entry;
}

/** For small, plain values. */
export function isSameJson(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
