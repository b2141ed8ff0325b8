/** The AppleScript that runs F-Script in Daylite itself. */
export function asDayliteScript(script: string): string {
  const escaped = script.replace(/[\\"]/g, "\\$&").replace(/\r\n?/g, "\n");
  return `tell application "Daylite"\n\teval "${escaped}"\nend tell\n`;
}
