export {
  classCommand,
  classMethod,
  gaps,
  methodsOf,
  type ClassPart,
  type MethodDefinition,
  type Origin,
} from "./definitions";
export { Library, type ClassInfo } from "./library";
export type { Method } from "./method";
export * as param from "./parameters";
export type { Parameter, Role, TypeRule } from "./parameters";
export { classOfType, elementOf, instanceOfReceiver, resultOf, sameAsReceiver } from "./type-rules";
