import { parseScript, type Script } from "../fscript/syntax";
import type { ScriptTag, Template } from "../template";
import type { Problem } from "../text/problem";
import type { TextFile } from "../text/text-file";
import { PREFIX_KINDS, type LinkSource, type Prefix } from "./links/find-links";
import { HOLE } from "./model/link";

/** A page or a `.fscript` file, parsed. It depends on no other file. */
export interface Syntax {
  readonly file: TextFile;
  /** Undefined for a `.fscript` file. */
  readonly template: Template | undefined;
  /** In the order of the text. */
  readonly scripts: readonly Script[];
  readonly problems: readonly Problem[];
}

export function isScriptName(name: string): boolean {
  return /\.fscript$/i.test(name);
}

export function parseScriptFile(file: TextFile): Syntax {
  const { script, problems } = parseScript(file.text);
  return { file, template: undefined, scripts: [script], problems };
}

export function pageSyntax(file: TextFile, template: Template): Syntax {
  const scripts: Script[] = [];
  for (const tag of template.tags)
    if ((tag.kind === "fscript" || tag.kind === "nested") && tag.script) scripts.push(tag.script);
  return { file, template, scripts, problems: template.problems };
}

export function linkSourceOf({ file: { text }, template }: Syntax): LinkSource {
  const prefixes: Prefix[] = [];
  let masked = "";
  for (const tag of template?.tags ?? []) {
    masked += text.slice(masked.length, tag.span.start) + HOLE.repeat(tag.span.end - tag.span.start);
    if (tag.kind === "fscript") prefixes.push(...prefixesInScript(tag));
    else if (tag.kind === "field" && tag.value?.kind === "key" && PREFIX_KINDS.has(tag.value.text)) {
      prefixes.push({ name: tag.value.text, span: tag.span, inScript: false });
    }
  }
  return { text, masked: masked + text.slice(masked.length), prefixes };
}

function prefixesInScript({ tokens }: ScriptTag): Prefix[] {
  return tokens.flatMap(({ text: name, span }, at) => {
    if (!PREFIX_KINDS.has(name)) return [];
    // A script may well have a variable of its own named `resources`.
    const isJoined = tokens.slice(at + 1, at + 3).some(({ text }) => text === "++");
    return name === "baseURL" || isJoined ? { name, span, inScript: true } : [];
  });
}
