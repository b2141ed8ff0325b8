import {
  type DocumentSymbol,
  DocumentSymbolRequest,
  type SymbolInformation,
  SymbolKind,
  WorkspaceSymbolRequest,
} from "vscode-languageserver";
import { outlineOf, type OutlineEntry, reportSymbols } from "../../engine/assist";
import type { SourceFile } from "../../engine/text/source-file";
import { rangeOf } from "../ranges";
import type { Feature } from "../session";

const KINDS: Record<OutlineEntry["kind"], SymbolKind> = {
  action: SymbolKind.Function,
  loop: SymbolKind.Array,
  condition: SymbolKind.Boolean,
  procedure: SymbolKind.Function,
  script: SymbolKind.Module,
  global: SymbolKind.Property,
  variable: SymbolKind.Variable,
  class: SymbolKind.Class,
  method: SymbolKind.Method,
};

export const symbols: Feature = (session) => {
  const { client, workspace } = session;

  const flat = (file: SourceFile, entry: OutlineEntry, containerName?: string): SymbolInformation[] => [
    {
      name: entry.name,
      kind: KINDS[entry.kind],
      location: workspace.locationOf({ file, span: entry.span }),
      containerName,
    },
    ...entry.children.flatMap((child) => flat(file, child, entry.name)),
  ];

  session.onFile(DocumentSymbolRequest.type, (source) =>
    client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
      ? outlineOf(source).map((entry) => nested(source.file, entry))
      : outlineOf(source).flatMap((entry) => flat(source.file, entry)),
  );

  session.onRequest(WorkspaceSymbolRequest.type, ({ query }) =>
    workspace
      .wrappers()
      .flatMap((folder) => reportSymbols(workspace.project.report(folder), query))
      .map(({ name, kind, place, container }) => ({
        name,
        kind: KINDS[kind],
        location: workspace.locationOf(place),
        containerName: container,
      })),
  );

  return { documentSymbolProvider: true, workspaceSymbolProvider: true };
};

function nested(file: SourceFile, entry: OutlineEntry): DocumentSymbol {
  return {
    name: entry.name,
    detail: entry.detail,
    kind: KINDS[entry.kind],
    range: rangeOf(file, entry.span),
    selectionRange: rangeOf(file, entry.selection),
    children: entry.children.map((child) => nested(file, child)),
  };
}
