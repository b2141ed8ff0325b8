/** On Windows, `npm` and `code` are batch files, which only a shell can run. */
export function inShell(
  command: string,
  args: readonly string[],
): { command: string; args: readonly string[]; shell: boolean } {
  if (process.platform !== "win32") return { command, args, shell: false };
  // A batch file that is found on the PATH by a quoted name mistakes its own folder.
  const quoted = (word: string): string => (/^[\w-]+$/.test(word) ? word : `"${word}"`);
  return { command: quoted(command), args: args.map(quoted), shell: true };
}
