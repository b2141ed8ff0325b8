import { setterOfKey } from "../../fscript/values";
import type { FieldTag, KeyPath } from "../../template";
import { suggestedFix } from "../checking/fixes";
import { javaScriptTest } from "../checking/markup";
import type { Rule } from "../checking/rule";
import type { Fix } from "../diagnostic";
import type { Page } from "../page";
import { TYPED_TEXT } from "../types/describe";

export const unescapedInScript: Rule = {
  code: "unescaped-in-script",
  severity: "hint",
  summary: "Text from a record is put into a `<script>` as it is.",
  explanation:
    "Daylite escapes nothing, so a name such as O'Neill, or a line break in a note, ends the JavaScript string and breaks the whole script. JSON quotes it properly. Only arrays and dictionaries convert, so the fix publishes an array of one element and takes that.",
  wrong: "<script>var me = '[[objectContext.user.contact.cachedName]]';</script>",
  right:
    "[[fscript globals setNames:{objectContext user contact cachedName} JSONRepresentation]]\n<script>var me = [[names]][0];</script>",
  *check(subject) {
    const { page } = subject;
    const isInJavaScript = javaScriptTest(subject);
    for (const tag of page.template?.tags ?? []) {
      if (tag.kind !== "field" || tag.value?.kind !== "key" || page.typeOf(tag.value) !== TYPED_TEXT)
        continue;
      if (!isInJavaScript(tag.span.start)) continue;
      const message = `A quote or a line break in "${tag.value.text}" would break this script. Publish it as JSON.`;
      yield { span: tag.span, message, fixes: publishing(page, tag, tag.value) };
    }
  },
};

/** Only where the tag is all of a string. */
function publishing({ file, template }: Page, { span }: FieldTag, { segments }: KeyPath): Fix[] {
  const quote = file.text.charAt(span.start - 1);
  if (!template || !/["'`]/.test(quote) || file.text[span.end] !== quote) return [];
  const { open, close } = template.delimiters;
  const [root, ...keys] = segments.map(({ text }) => text);
  const name = `${(keys.at(-1) ?? root ?? "").replace(/\W/g, "")}JSON`;
  const value = keys.length > 0 ? `${root} valueForKeyPath:'${keys.join(".")}'` : root;
  const text = `${open}fscript globals ${setterOfKey(name)}{${value}} JSONRepresentation${close}${open}${name}${close}[0]`;
  return [
    suggestedFix("Publish it as JSON", file, { span: { start: span.start - 1, end: span.end + 1 }, text }),
  ];
}
