/** A name as a link spells it. Letters of any alphabet stay readable, as browsers encode those themselves. */
export function inUrl(name: string): string {
  const escape = (character: string): string =>
    `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
  return name.replace(/[^\w\-.~/@\u00a0-\uffff]/g, (character) =>
    character < "\u0080" ? escape(character) : encodeURIComponent(character),
  );
}
