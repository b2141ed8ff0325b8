export interface FolderEntry {
  readonly name: string;
  /** Symbolic links are followed. */
  readonly kind: "file" | "folder";
}

/** How the engine reaches files. Paths are absolute, with `/` between their parts on every system. */
export interface Files {
  /**
   * A file's bytes, or its text where an editor holds it. Undefined if there is no such file.
   * @throws InputError if it exists and cannot be read, or is over the size limit.
   */
  read(path: string): Uint8Array | string | undefined;
  /** Undefined if there is no such folder. */
  list(folder: string): readonly FolderEntry[] | undefined;
}
