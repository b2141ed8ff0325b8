import { getSystemErrorMap } from "node:util";

/** True for every way that a system has of saying "nothing is there", a name that it cannot hold included. */
export function isAbsence(error: unknown): boolean {
  const absences = ["ENOENT", "ENOTDIR", "ELOOP", "ENAMETOOLONG", "ERR_INVALID_ARG_VALUE"];
  return error instanceof Error && "code" in error && absences.includes(String(error.code));
}

/** The cause alone, such as "no space left on device", without the call and path that Node adds. */
export function describeSystemError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return ("errno" in error ? getSystemErrorMap().get(Number(error.errno))?.[1] : undefined) ?? error.message;
}
