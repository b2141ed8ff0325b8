import { nearest } from "../../text/nearest";
import { insertion, respellings, suggestedFix } from "../checking/fixes";
import { withoutParentheses } from "../checking/receivers";
import type { Rule } from "../checking/rule";
import type { Fix } from "../diagnostic";
import type { StringUse } from "../model/uses";
import type { Page } from "../page";

type Bindings = NonNullable<StringUse["bindings"]>;

export const missingBinding: Rule = {
  code: "missing-binding",
  severity: "warning",
  summary: "A qualifier has a `$binding` that its bindings do not supply.",
  explanation:
    "Each `$name` takes its value from the dictionary's entry `'name'`, which is written without the `$`.",
  wrong:
    "[[fscript least := 5.\n  objectContext resultCountForEntityNamed:'Project'\n  qualifierLocum:'level > $least' bindings:#{'min' -> least} ]]",
  right:
    "[[fscript least := 5.\n  objectContext resultCountForEntityNamed:'Project'\n  qualifierLocum:'level > $least' bindings:#{'least' -> least} ]]",
  *check({ page, file }) {
    for (const { qualifier, bindings } of page.strings) {
      if (bindings?.expression.kind === "array" && qualifier?.bindings.length) {
        const { start } = bindings.expression.span;
        const fixes = [suggestedFix('Add the "#"', file, insertion(start, "#"))];
        yield {
          span: { start, end: start + 1 },
          message: 'Bindings are a dictionary, which starts with "#{".',
          fixes,
        };
      }
      const supplied = bindings && namesIn(bindings);
      for (const {
        keys: [key, next],
      } of (supplied && qualifier?.keyPaths) ?? []) {
        if (!key || next || !supplied?.includes(key.text) || page.keyAt(key.span.start)?.key) continue;
        if (qualifier?.bindings.some(({ name }) => name.text === key.text)) continue;
        const fixes = respellings(file, key.span, `$${key.text}`);
        yield {
          span: key.span,
          message: `Without a "$", "${key.text}" is read as a key, not as the binding.`,
          fixes,
        };
      }
      for (const { name, span } of (supplied && qualifier?.bindings) ?? []) {
        if (!bindings || !supplied || name.text === "" || supplied.includes(name.text)) continue;
        if (bindings.expression.kind === "name" && page.storedKeys.has(name.text)) continue;
        if (page.isTentative(span.start)) continue;
        const meant = nearest(name.text, supplied);
        const advice = supplied.includes(`$${name.text}`)
          ? ` Write its key without the "$".`
          : supplied.length > 0
            ? ` They supply: ${supplied.join(", ")}.`
            : "";
        yield {
          span,
          message: `The bindings do not supply "${name.text}".${advice}`,
          fixes: [
            ...respellings(file, name.span, meant?.startsWith("$") ? undefined : meant),
            ...adding(page, bindings, name.text),
          ],
        };
      }
    }
  },
};

/** Undefined unless all of them are known. */
function namesIn({ expression, type }: Bindings): string[] | undefined {
  if (type.kind === "dictionary") return type.complete ? [...type.keys.keys()] : undefined;
  return withoutParentheses(expression).kind === "constant" ? [] : undefined;
}

function adding({ file }: Page, { expression }: Bindings, name: string): Fix[] {
  const entry = `'${name}' -> ${name}`;
  const first = expression.kind === "dictionary" ? expression.entries[0] : undefined;
  if (!first && expression.kind !== "dictionary" && expression.kind !== "constant") return [];
  // The space keeps the brace from joining a closing delimiter.
  const gap = file.text[expression.span.end] === "}" ? " " : "";
  const edit = first
    ? insertion(first.span.start, `${entry}, `)
    : { span: expression.span, text: `#{${entry}}${gap}` };
  return [suggestedFix(`Add the binding '${name}'`, file, edit)];
}
