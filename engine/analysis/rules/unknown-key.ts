import type { Type } from "../../types";
import { insertion, respellings, suggestedFix } from "../checking/fixes";
import { isFamiliar } from "../checking/receivers";
import type { Rule } from "../checking/rule";
import { allowingForGuess, slipAmong, type Slip } from "../checking/slips";
import type { Page } from "../page";
import { describeType, innermost } from "../types/describe";

export const unknownKey: Rule = {
  code: "unknown-key",
  severity: "warning",
  summary: "A key that its record, dictionary or value is not known to have.",
  explanation:
    "It applies to key paths in tags, in qualifiers, in sort descriptors and in `valueForKey:` and its like. A near miss of a known key is a warning, unless it is another likely spelling of one that we only inferred. Any other is a hint, since Daylite's records have many more keys than we know. Give the key to a record in a mock file, and it is known from then on.",
  wrong: "[[objectContext.user.contact.cachedNam]]",
  right: "[[objectContext.user.contact.cachedName]]",
  *check({ page, file, isInBrokenCode }) {
    const slips = new Map<string, Slip>();
    for (const { word, owner: whole, key } of page.keys) {
      if (key || word.text === "") continue;
      const { text, span } = word;
      const owner = text.startsWith("@") ? whole : innermost(whole);
      if (
        text.includes(".") &&
        whole.kind !== "dictionary" &&
        /valueForKey:\s*'$/.test(file.text.slice(Math.max(0, span.start - 20), span.start))
      ) {
        const end = file.text.lastIndexOf(":", span.start);
        const fixes = [suggestedFix('Change to "valueForKeyPath:"', file, insertion(end, "Path"))];
        yield { span, message: "valueForKey: takes one key. For a path, use valueForKeyPath:.", fixes };
        continue;
      }
      if (!lacksKey(page, owner, text) || page.isTentative(span.start)) continue;
      if (owner.kind === "dictionary" && isInBrokenCode(text)) continue;
      const type = describeType(owner);
      const slip = slips.get(`${type} ${text}`) ?? slipIn(page, owner, text);
      slips.set(`${type} ${text}`, slip);
      const message =
        owner.kind === "dictionary"
          ? `No script puts a key "${text}" in this ${type}.${slip.advice}`
          : `We know no key "${text}" of ${type}.${slip.advice || " Daylite may."}`;
      yield { span, message, severity: slip.severity, fixes: respellings(file, span, slip.meant) };
    }
  },
};

function lacksKey(page: Page, owner: Type, name: string): boolean {
  if (owner.kind === "dictionary") return owner.complete && owner.keys.size > 0 && !page.storedKeys.has(name);
  return isFamiliar(page, owner) && !page.definesSelector(name);
}

function slipIn({ members }: Page, owner: Type, name: string): Slip {
  const known = members.keysOf(owner).map((key) => key.name);
  const slip = slipAmong(name, known, owner.kind === "record" && members.isKeyAnywhere(name));
  return allowingForGuess(slip, name, members.keyOf(owner, slip.meant ?? "")?.key?.basis);
}
