export { Budget, OUT_OF_STACK } from "./budget";
export type { DebugFrame, DebugHooks, VariableScope } from "./debug-hooks";
export { fail, previewGap, raise, RunError, type TraceEntry } from "./errors";
export { COLLECTION_OPERATORS, setValueForKey, valueForKey, valueForKeyPath } from "./key-value-coding";
export { DEFAULT_LIMITS, LIMIT_TERMS, limitPhrase, MEGABYTE, requireSizeWithin, type Limits } from "./limits";
export { FOREIGN_SELECTORS } from "./not-understood";
export { Runtime, type RuntimeOptions } from "./runtime";
export { shortText, summaryOf } from "./summary";
