import type { Page } from "../analysis";
import type { Method } from "../fscript/table";
import { COMMANDS, tagAt } from "../template";
import type { Span } from "../text/span";
import type { Cursor } from "./cursor";
import { methodDoc } from "./hover/docs";
import { methodsFor } from "./receivers";
import {
  keywordsBefore,
  messageOf,
  nodesAround,
  type ScriptPosition,
  scriptPositionAt,
} from "./script-position";

export interface Signature {
  readonly label: string;
  /** Markdown. */
  readonly doc: string;
  /** Spans of the label. */
  readonly parameters: readonly { readonly span: Span; readonly doc?: string }[];
}

export interface Signatures {
  readonly signatures: readonly Signature[];
  /** The one that the text fits best, and the parameter that the cursor is at. */
  readonly signature: number;
  readonly parameter: number;
}

/** For the keyword message or the template command that is being written. */
export function signaturesAt({ page, offset }: Cursor): Signatures | undefined {
  if (!page) return undefined;
  const position = scriptPositionAt(page, offset);
  return position ? messageSignatures(page, position, offset) : commandSignatures(page, offset);
}

function messageSignatures(
  page: Page,
  { script, current, before }: ScriptPosition,
  offset: number,
): Signatures | undefined {
  const last = current?.kind === "comment" ? undefined : (current ?? before.at(-1));
  const reached = current?.kind === "keyword" ? current.span.end : offset;
  for (const node of last ? nodesAround(script, last.span.end - 1) : []) {
    // Inside a block the author is writing statements, whichever message the block is for.
    const isOpen = offset < node.span.end || page.file.text[node.span.end - 1] !== "]";
    if (node.kind === "block" && isOpen) return undefined;
    const message = messageOf(node, reached);
    const written = message?.form === "keyword" ? keywordsBefore(message, reached) : "";
    if (!message || written === "" || !("receiver" in node)) continue;
    const methods = methodsFor(page.members, page.typeOf(node.receiver))
      .filter(({ selector }) => selector.startsWith(written))
      .sort((a, b) => a.params.length - b.params.length);
    if (methods.length === 0) return undefined;
    const signature = Math.max(
      0,
      methods.findIndex(({ selector }) => selector.startsWith(message.selector)),
    );
    return { signatures: methods.map(methodSignature), signature, parameter: written.split(":").length - 2 };
  }
  return undefined;
}

function methodSignature(method: Method): Signature {
  const keywords = method.selector.split(":");
  const parts = method.params.map(({ name, expects }, at) => ({
    text: `${keywords[at] ?? ""}:${name}`,
    doc: `Takes ${expects}.`,
  }));
  return signatureOf("", parts, methodDoc(method));
}

function commandSignatures({ template, file }: Page, offset: number): Signatures | undefined {
  const keyword = template && tagAt(template, offset)?.keyword;
  const command = keyword && COMMANDS.get(keyword.text.toLowerCase());
  if (!command || command.parameters.length === 0 || offset <= keyword.span.end) return undefined;
  const finished = file.text.slice(keyword.span.end, offset).match(/\S+\s/g)?.length ?? 0;
  const parts = command.parameters.map((text) => ({ text }));
  return {
    signatures: [signatureOf(`${command.name} `, parts, command.doc)],
    signature: 0,
    parameter: Math.min(finished, parts.length - 1),
  };
}

function signatureOf(
  prefix: string,
  parts: readonly { text: string; doc?: string }[],
  doc: string,
): Signature {
  let start = prefix.length;
  const parameters = parts.map((part) => {
    const span = { start, end: start + part.text.length };
    start = span.end + 1;
    return { span, doc: part.doc };
  });
  return { label: prefix + parts.map(({ text }) => text).join(" "), doc, parameters };
}
