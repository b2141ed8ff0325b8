/** Turns a locale identifier (`nb_NO`, `en_US_POSIX`) into a tag that Intl accepts. An unknown one reads as American. */
export function languageTag(identifier: string): string {
  if (/^(en([_-]US([_-]POSIX)?)?)?$/i.test(identifier)) return "en-US";
  try {
    const tag = identifier.replace(/[@.].*/, "").replaceAll("_", "-");
    return Intl.DateTimeFormat.supportedLocalesOf(tag)[0] ?? "en-US";
  } catch {
    return "en-US";
  }
}
