import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { DebugProtocol } from "@vscode/debugprotocol";
import type { Position } from "../../engine/text/source-file";
import type { SourceLink } from "../inspection/source-link";
import { identityOf } from "./file-identity";

export interface ClientRange {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export function systemPath(pathOrUri: string): string {
  return /^file:/i.test(pathOrUri) ? fileURLToPath(pathOrUri) : pathOrUri;
}

/** Translates places to and from the way that one client writes them. */
export class ClientPlaces {
  private readonly firstLine: number;
  private readonly firstColumn: number;
  private readonly wantsUris: boolean;
  /** By identity. An editor would open a second tab for another spelling of a file. */
  private readonly spellings = new Map<string, string>();

  constructor(client: Partial<DebugProtocol.InitializeRequestArguments> = {}) {
    this.firstLine = client.linesStartAt1 === false ? 0 : 1;
    this.firstColumn = client.columnsStartAt1 === false ? 0 : 1;
    this.wantsUris = client.pathFormat === "uri";
  }

  /** The path of a source that the client names, which is then named to it in the same way. */
  pathOf(source: DebugProtocol.Source): string {
    const given = path.resolve(systemPath(source.path ?? source.name ?? ""));
    if (existsSync(given)) this.spellings.set(identityOf(given), given);
    return given;
  }

  positionOf(line: number, column?: number): Position {
    return { line: line - this.firstLine, character: Math.max(0, (column ?? 0) - this.firstColumn) };
  }

  range({ line, character, endLine, endCharacter }: SourceLink): ClientRange {
    return {
      line: line + this.firstLine,
      column: character + this.firstColumn,
      endLine: endLine + this.firstLine,
      endColumn: endCharacter + this.firstColumn,
    };
  }

  source(link: SourceLink): DebugProtocol.Source {
    const spelled = this.spellings.get(identityOf(link.path)) ?? path.resolve(link.path);
    return { name: path.basename(spelled), path: this.wantsUris ? pathToFileURL(spelled).href : spelled };
  }
}
