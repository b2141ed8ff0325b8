import { fail } from "../../runtime/errors";

/** A format's values follow it as extra arguments, which F-Script has no way to pass. */
export function withoutArguments(format: string): string {
  if (format.replaceAll("%%", "").includes("%")) {
    fail(
      "A format cannot be given its values from F-Script.",
      " Join the parts with ++, or use a formatter.",
    );
  }
  return format.replaceAll("%%", "%");
}
