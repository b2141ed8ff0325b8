export { CONSTANTS } from "./constants";
export { tokenize, type Token, type TokenKind } from "./lexer";
export { parseScript, type ParsedScript } from "./parser";
export * from "./tree";
export { blockArityOf, canonicalSelector } from "./selectors";
