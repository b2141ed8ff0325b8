import { DocumentLinkRequest } from "vscode-languageserver";
import { fileLinksOf } from "../../engine/assist";
import { rangeOf } from "../ranges";
import type { Feature } from "../session";

export const documentLinks: Feature = (session) => {
  session.onFile(DocumentLinkRequest.type, (source) =>
    fileLinksOf(source).map(({ span, path }) => ({
      range: rangeOf(source.file, span),
      target: session.workspace.uriOf(path),
    })),
  );
  return { documentLinkProvider: {} };
};
