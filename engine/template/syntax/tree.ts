import type { Token } from "../../fscript/syntax/lexer";
import type { Script } from "../../fscript/syntax/tree";
import type { Problem } from "../../text/problem";
import type { Span, Word } from "../../text/span";
import type { Delimiters } from "../delimiters";

export interface Template {
  /** The pair in force at the top of the file. */
  readonly delimiters: Delimiters;
  readonly body: readonly Node[];
  /** Every tag in source order, openers and end tags too. A nested tag holds its own inner ones. */
  readonly tags: readonly Tag[];
  readonly problems: readonly TemplateProblem[];
}

export interface TemplateProblem extends Problem {
  /** Whether rendering stops. `severity` is the editor's: an unclosed block is an error there, yet renders. */
  readonly aborts: boolean;
}

// Expressions. All but keys, quoted text and one comparison in an `if` are MiscMerge's alone.

/** A key path. Numbers and bare words are keys too: a key that no scope has stands for its own text. */
export interface KeyPath {
  readonly kind: "key";
  /** With the double quotes, if any. */
  readonly span: Span;
  readonly text: string;
  /** Never empty. `project.` ends in an empty segment, which is where completion goes. */
  readonly segments: readonly [Word, ...Word[]];
  readonly quoted: boolean;
}

/** `'text'`, never looked up. */
export interface Literal {
  readonly kind: "literal";
  readonly span: Span;
  readonly text: string;
}

export type Comparison = "<" | "<=" | ">" | ">=" | "==" | "!=";
export type Operator = Comparison | "in" | "notin" | "+" | "-" | "*" | "/" | "%" | "and" | "or";

export interface Binary {
  readonly kind: "binary";
  readonly span: Span;
  /** What `word` means: `<>`, `><` and `ne` are all `!=`. */
  readonly operator: Operator;
  readonly word: Word;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Unary {
  readonly kind: "unary";
  readonly span: Span;
  readonly operator: "-" | "not";
  readonly word: Word;
  readonly operand: Expression;
}

export interface List {
  readonly kind: "list";
  readonly span: Span;
  readonly items: readonly Expression[];
}

export interface Group {
  readonly kind: "group";
  readonly span: Span;
  readonly inner: Expression;
}

export type Expression = KeyPath | Literal | Binary | Unary | List | Group;

// Tags. A part is undefined where the author has not typed it yet.

export interface TagPlace {
  /** With the delimiters. */
  readonly span: Span;
  /** Between the delimiters. Ends with `span` when the closer is missing. */
  readonly inner: Span;
}

interface Command<Kind extends string> extends TagPlace {
  readonly kind: Kind;
  /** As typed, in any letter case. */
  readonly keyword: Word;
}

/** `[[path]]`, `[[field path]]`, or `[[]]`. */
export interface FieldTag extends TagPlace {
  readonly kind: "field";
  readonly keyword: Word | undefined;
  readonly value: Expression | undefined;
}

export interface ConditionTag<Kind extends string> extends Command<Kind> {
  readonly condition: Expression | undefined;
}

export interface ForeachTag extends Command<"foreach"> {
  readonly variable: Word | undefined;
  readonly list: Expression | undefined;
  /** The word that the end tag repeats. The vendor calls it the loop's tag. */
  readonly label: Word | undefined;
}

export interface LoopTag extends Command<"loop"> {
  readonly variable: Word | undefined;
  readonly from: Expression | undefined;
  readonly to: Expression | undefined;
  readonly step: Expression | undefined;
  readonly label: Word | undefined;
}

export interface EndTag extends Command<`end${BlockKind}`> {
  /** Only `endforeach` and `endloop` take one. */
  readonly label: Word | undefined;
}

export interface AssignmentTag extends Command<
  "identify" | "set" | "setglobal" | "setengine" | "setmerge" | "setlocal"
> {
  readonly variable: Word | undefined;
  readonly operator: Word | undefined;
  readonly value: Expression | undefined;
}

export interface IndexTag extends Command<"index"> {
  readonly list: Expression | undefined;
  readonly position: Expression | undefined;
}

/** A command whose argument is the rest of the tag. For `date` that is the format, without its quotes. */
export interface TextTag extends Command<"date" | "comment" | "copy" | "debug"> {
  readonly rest: Word;
}

export interface ScriptTag extends Command<"fscript"> {
  /** From the keyword's end to the closer. */
  readonly code: Span;
  readonly script: Script;
  readonly tokens: readonly Token[];
  /** The script's first syntax error. Rendering stops with it if it reaches the tag. */
  readonly fault: Problem | undefined;
}

export interface Parameter {
  /** Without its `?` or `...`. */
  readonly name: Word;
  readonly takes: "one" | "optional" | "rest";
}

export interface ProcedureTag extends Command<"procedure"> {
  readonly name: Word | undefined;
  readonly parameters: readonly Parameter[];
}

export interface CallTag extends Command<"call"> {
  readonly name: Word | undefined;
  readonly arguments: readonly Expression[];
}

export interface IncludeTag extends Command<"include"> {
  /** Without its quotes. */
  readonly file: Word | undefined;
  readonly delimiters: Delimiters | undefined;
}

export interface OptionTag extends Command<"option"> {
  readonly name: Word | undefined;
  readonly values: readonly Word[];
}

/** `[[price.[[size]]]]`: the inside is rendered, and the result runs as one tag. */
export interface NestedTag extends TagPlace {
  readonly kind: "nested";
  /** Set when the inside starts with a command's name. */
  readonly keyword: Word | undefined;
  readonly delimiters: Delimiters;
  readonly body: readonly Node[];
  readonly tags: readonly Tag[];
  /** For `fscript`, a guess at the script that will run, made with the inner tags left in. */
  readonly script: Script | undefined;
}

export type ElseTag = Command<"else">;
export type JumpTag = Command<"break" | "continue" | "omit" | "next">;
export type OpeningTag = ConditionTag<"if"> | ConditionTag<"while"> | ForeachTag | LoopTag | ProcedureTag;
export type BlockKind = "if" | "foreach" | "loop" | "while" | "procedure";
export type BlockTag = OpeningTag | ConditionTag<"elseif"> | ElseTag | EndTag;

export type SimpleTag =
  | FieldTag
  | AssignmentTag
  | IndexTag
  | TextTag
  | ScriptTag
  | CallTag
  | IncludeTag
  | OptionTag
  | JumpTag
  | NestedTag;

export type Tag = SimpleTag | BlockTag;

// Nodes. Their spans tile the text.

export interface Text {
  readonly kind: "text";
  readonly span: Span;
  /** As it prints: a backslash before a delimiter is dropped. */
  readonly text: string;
}

export interface Section<Opener> {
  readonly opener: Opener;
  readonly body: readonly Node[];
}

interface BlockOf<Kind extends BlockKind, Opener> extends Section<Opener> {
  readonly kind: Kind;
  /** From the opener to the end tag, or to where the block had to end without one. */
  readonly span: Span;
  readonly closer: EndTag | undefined;
}

export interface IfBlock extends BlockOf<"if", ConditionTag<"if">> {
  /** The `elseif` and `else` branches. */
  readonly alternatives: readonly Section<ConditionTag<"elseif"> | ElseTag>[];
}

export type ForeachBlock = BlockOf<"foreach", ForeachTag>;
export type LoopBlock = BlockOf<"loop", LoopTag>;
export type WhileBlock = BlockOf<"while", ConditionTag<"while">>;
export type ProcedureBlock = BlockOf<"procedure", ProcedureTag>;
export type Block = IfBlock | ForeachBlock | LoopBlock | WhileBlock | ProcedureBlock;

/** A block's tag that belongs to no block. */
export interface Stray {
  readonly kind: "stray";
  readonly span: Span;
  readonly tag: BlockTag;
}

export type Node = Text | SimpleTag | Block | Stray;
