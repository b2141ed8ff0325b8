import { CONSTANTS } from "../../fscript/syntax";
import { respellings } from "../checking/fixes";
import type { Rule } from "../checking/rule";
import { isOneSlip, slipAmong } from "../checking/slips";
import { unsetReads } from "../checking/unset-reads";
import { looksLikeCocoaName } from "../model/reserved";

export const unknownClass: Rule = {
  code: "unknown-class",
  severity: "warning",
  summary: "A class or constant that we do not know.",
  explanation:
    "A near miss of a known name is a warning. Any other is a hint: Daylite can reach all of Cocoa, so the name may well work there, though the preview cannot run it.",
  wrong: "[[fscript NSDateFormater new]]",
  right: "[[fscript NSDateFormatter new]]",
  *check({ page, file }) {
    for (const { variable, reads } of unsetReads(page)) {
      const { name, kind } = variable;
      if (kind !== "unresolved" || !/^[A-Z]|^(ns|k[A-Z])/.test(name) || /^(True|False|Nil)$/.test(name))
        continue;
      const slip = slipAmong(name, [...page.members.library.classes.keys(), ...CONSTANTS.keys()]);
      if (!looksLikeCocoaName(name) && (slip.severity === "hint" || name.length < 5)) continue;
      // We know few of Daylite's own classes, and their names are much alike.
      const isSlip =
        slip.severity === "warning" && (!/^(MC|DL|BD)/.test(name) || isOneSlip(name, slip.meant ?? ""));
      const message = `The preview does not know "${name}".${isSlip ? slip.advice : " Daylite may."}`;
      for (const { span, inScript } of reads) {
        const fixes = isSlip ? respellings(file, span, slip.meant) : [];
        if (inScript) yield { span, message, severity: isSlip ? "warning" : "hint", fixes };
      }
    }
  },
};
