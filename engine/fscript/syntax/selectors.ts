const CHARACTERS = "+-<>=*/?~!%&|\\";
const NAMES =
  "plus hyphen less greater equal asterisk slash question tilde exclam percent ampersand bar backslash".split(
    " ",
  );

/** The number of arguments that a compact block of this selector takes, its receiver included. */
export function blockArityOf(selector: string): number {
  return /^[\w:]/.test(selector) ? selector.split(":").length : 2;
}

/** Cocoa knows `<=` as `operator_less_equal:`, and scripts may write either. The table knows the first. */
export function canonicalSelector(selector: string): string {
  const names = /^operator_(\w+):$/.exec(selector)?.[1]?.split("_");
  return names?.every((name) => NAMES.includes(name))
    ? names.map((name) => CHARACTERS[NAMES.indexOf(name)]).join("")
    : selector;
}
