import { InlayHintKind, InlayHintRequest } from "vscode-languageserver";
import { typeHintsIn } from "../../engine/assist";
import { spanOf } from "../ranges";
import type { Feature } from "../session";

export const inlayHints: Feature = (session) => {
  session.onFile(InlayHintRequest.type, ({ file, page }, { range }) =>
    (page ? typeHintsIn(page, spanOf(file, range)) : []).map(({ offset, type }) => ({
      position: file.positionAt(offset),
      label: `: ${type}`,
      kind: InlayHintKind.Type,
    })),
  );
  return { inlayHintProvider: true };
};
