import type { Files, FolderEntry } from "./files";
import { relativeTo } from "./paths";

/** `files` as an editor sees them: `buffers` hides what is saved, and adds what is not saved yet. The map stays live. */
export function withBuffers(files: Files, buffers: ReadonlyMap<string, Uint8Array | string>): Files {
  return {
    read: (path) => buffers.get(path) ?? files.read(path),
    list(folder): readonly FolderEntry[] | undefined {
      const saved = files.list(folder);
      const entries = [...(saved ?? [])];
      for (const path of buffers.keys()) {
        const [name, ...deeper] = relativeTo(folder, path)?.split("/") ?? [];
        if (name === undefined || entries.some((entry) => entry.name === name)) continue;
        entries.push({ name, kind: deeper.length > 0 ? "folder" : "file" });
      }
      return entries.length > 0 ? entries : saved;
    },
  };
}
