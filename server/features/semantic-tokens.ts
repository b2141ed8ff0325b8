import { SemanticTokensBuilder, SemanticTokensRequest } from "vscode-languageserver";
import { NAME_KINDS, NAME_TRAITS, namesIn } from "../../engine/assist";
import type { Feature } from "../session";

export const semanticTokens: Feature = (session) => {
  session.onFile(SemanticTokensRequest.type, (source) => {
    if (!source.page) return undefined;
    const builder = new SemanticTokensBuilder();
    for (const { span, kind, traits } of namesIn(source.report, source.page)) {
      const [start, end] = [source.file.positionAt(span.start), source.file.positionAt(span.end)];
      if (start.line !== end.line) continue;
      const modifiers = traits.reduce((bits, trait) => bits | (1 << NAME_TRAITS.indexOf(trait)), 0);
      builder.push(start.line, start.character, span.end - span.start, NAME_KINDS.indexOf(kind), modifiers);
    }
    return { data: builder.build().data };
  });
  const legend = { tokenTypes: [...NAME_KINDS], tokenModifiers: [...NAME_TRAITS] };
  return { semanticTokensProvider: { legend, full: true } };
};
