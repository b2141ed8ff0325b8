const NAMED: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Writes each character that the global pattern `special` matches as an HTML or XML reference. */
export function withReferences(text: string, special: RegExp): string {
  return text.replace(special, (character) => NAMED[character] ?? `&#${character.charCodeAt(0)};`);
}
