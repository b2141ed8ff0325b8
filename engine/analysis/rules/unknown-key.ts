import type { Type } from "../../types";
import { respellings } from "../checking/fixes";
import { isFamiliar } from "../checking/receivers";
import type { Rule } from "../checking/rule";
import { slipAmong, type Slip } from "../checking/slips";
import type { Page } from "../page";
import { describeType, innermost } from "../types/describe";

export const unknownKey: Rule = {
  code: "unknown-key",
  severity: "warning",
  summary: "A key that its record, dictionary or value is not known to have.",
  explanation:
    "It applies to key paths in tags, in qualifiers, in sort descriptors and in `valueForKey:` and its like. A near miss of a known key is a warning. Any other is a hint, since Daylite's records have many more keys than we know. Give the key to a record in a mock file, and it is known from then on.",
  wrong: "[[objectContext.user.contact.cachedNam]]",
  right: "[[objectContext.user.contact.cachedName]]",
  *check({ page, file }) {
    const slips = new Map<string, Slip>();
    for (const { word, owner: whole, key } of page.keys) {
      if (key || word.text === "") continue;
      const { text, span } = word;
      const owner = text.startsWith("@") ? whole : innermost(whole);
      if (!lacksKey(page, owner, text)) continue;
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
  return isFamiliar(page, owner) && !page.definedSelectors.has(name);
}

function slipIn({ members }: Page, owner: Type, name: string): Slip {
  const known = members.keysOf(owner).map((key) => key.name);
  return slipAmong(name, known, owner.kind === "record" && members.isKeyAnywhere(name));
}
