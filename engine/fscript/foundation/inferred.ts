import type { MethodDefinition } from "../table";

/** Methods that Foundation has on some Macs or that no F-Script source shows in use. */
export function inferred(...methods: readonly MethodDefinition[]): MethodDefinition[] {
  return methods.map((method) => ({ ...method, basis: "inferred" }));
}
