// The template language's syntax. Running a template is in engine/report.
export * from "./delimiters";
export * from "./rulings";
export { endTagText } from "./syntax/blocks";
export type { TemplateProblemCode } from "./syntax/context";
export { parseBuiltTag, parseNextTag, parseTemplate, type ParseOptions } from "./syntax/parser";
export { isOpenComment } from "./syntax/scripts";
export { TagPool } from "./syntax/tag-pool";
export type * from "./syntax/tree";
export * from "./syntax/walk";
export * from "./vocabulary";
