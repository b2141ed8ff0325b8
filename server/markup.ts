import type { MarkupContent, MarkupKind } from "vscode-languageserver";

/** Our Markdown for an editor that shows it, and the same without fences and ticks for one that does not. */
export function markupOf(markdown: string, formats: readonly MarkupKind[] | undefined): MarkupContent {
  // Editors that name no format take Markdown, which the protocol had before it had formats.
  if (!formats || formats.includes("markdown")) return { kind: "markdown", value: markdown };
  return { kind: "plaintext", value: markdown.replace(/^```.*\n?|`|^_|_$/gm, "").trimEnd() };
}
