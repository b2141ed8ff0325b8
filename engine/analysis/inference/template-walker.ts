import {
  expressionsOf,
  isBlock,
  sectionsOf,
  type AssignmentTag,
  type Block,
  type Expression,
  type ForeachBlock,
  type KeyPath,
  type NestedTag,
  type Node,
  type Tag,
} from "../../template";
import type { Span, Word } from "../../text/span";
import { arrayOf, NUMBER, STRING, UNKNOWN, type Type } from "../../types";
import { GLOBALS } from "../model/reserved";
import type { Certainty } from "../model/variable";
import type { Findings, Manner } from "./findings";
import { Scope, type Slot } from "./scope";
import { ScriptWalker } from "./script-walker";
import { GrowingDictionary } from "./traced";

const IN_TAG: Manner = { inScript: false };

/** Follows a page from top to bottom, as Daylite merges it. */
export class TemplateWalker {
  private loops = new Scope();

  constructor(private readonly findings: Findings) {}

  follow(nodes: readonly Node[]): void {
    for (const node of nodes) {
      if (node.kind === "text") continue;
      if (isBlock(node)) this.block(node);
      else this.tag(node.kind === "stray" ? node.tag : node);
    }
  }

  private block(block: Block): void {
    const outer = this.loops;
    if (block.kind === "if" || block.kind === "while") {
      for (const { opener, body } of sectionsOf(block)) {
        this.tag(opener);
        this.findings.branch("sometimes", () => this.follow(body));
      }
    } else if (block.kind === "procedure") {
      this.loops = new Scope(outer);
      for (const { name } of block.opener.parameters) this.bind(name, "local", block, UNKNOWN);
      // It runs where it is called, among variables that may be set further down.
      this.findings.branch("maybeText", () => this.follow(block.body));
    } else {
      this.tag(block.opener);
      this.loops = new Scope(outer);
      if (block.kind === "foreach") this.bindItem(block);
      else if (block.opener.variable) this.bind(block.opener.variable, "loop", block, STRING);
      this.follow(block.body);
    }
    this.loops = outer;
  }

  private bindItem(block: ForeachBlock): void {
    const { variable, list } = block.opener;
    if (!variable) return;
    const type = (list && this.findings.types.get(list)) ?? UNKNOWN;
    const element =
      type.kind === "array" ? type.element : type instanceof GrowingDictionary ? type.get() : UNKNOWN;
    const item = this.bind(variable, "loop", block, element);
    const derive = (suffix: string, derived: Type): void => {
      const slot = this.findings.declare(item.name + suffix, "loopIndex", item.scope);
      slot.type = slot.current = derived;
      slot.isSet = true;
      slot.loopVariable = item;
      this.loops.slots.set(slot.name, slot);
    };
    derive("Index", NUMBER);
    if (type.kind !== "array") derive("Key", UNKNOWN);
  }

  private bind({ text, span }: Word, kind: "loop" | "local", block: Block, type: Type): Slot {
    const scope: Span = { start: block.opener.span.end, end: block.closer?.span.start ?? block.span.end };
    const slot = this.findings.declare(text, kind, scope);
    this.loops.slots.set(text, slot);
    this.findings.write(slot, span, type, IN_TAG);
    return slot;
  }

  private tag(tag: Tag): void {
    if (tag.kind === "field") {
      if (tag.value) this.expression(tag.value);
    } else if (tag.kind === "fscript") new ScriptWalker(this.findings, tag.script, this.loops).follow();
    else if (tag.kind === "nested") this.nested(tag);
    else if ("operator" in tag) this.assignment(tag);
    else
      for (const each of expressionsOf(tag))
        this.expression(each, tag.kind === "call" ? "maybeText" : undefined);
  }

  private assignment({ variable, value }: AssignmentTag): void {
    const type = value ? this.expression(value, "maybeText") : UNKNOWN;
    if (variable) this.findings.publish(variable, "identify", type, IN_TAG);
  }

  private nested({ keyword, body, script }: NestedTag): void {
    const { findings } = this;
    const command = keyword?.text.toLowerCase();
    if (command === "comment") return findings.branch("maybeText", () => this.follow(body));
    const [first] = body;
    const [, space = "", name] = (first?.kind === "text" && /^(\s*)([A-Za-z_]\w*)\./.exec(first.text)) || [];
    if (first && name !== undefined) {
      const start = first.span.start + space.length;
      findings.read(this.slotOf(name), { start, end: start + name.length }, IN_TAG);
    } else if (!script) findings.readsComputedNames = true;
    this.follow(body);
    if (script) new ScriptWalker(findings, script, this.loops).follow();
    else if (command !== undefined && /^(identify|set)/.test(command)) findings.publishesComputedNames = true;
  }

  private expression(node: Expression, certainty?: Certainty): Type {
    const type = this.valueOf(node, certainty);
    this.findings.types.set(node, type);
    return type;
  }

  private valueOf(node: Expression, certainty: Certainty | undefined): Type {
    switch (node.kind) {
      case "key":
        return this.path(node, node.quoted ? "maybeText" : certainty);
      case "literal":
        return STRING;
      case "group":
        return this.expression(node.inner, certainty);
      case "unary":
        this.expression(node.operand, certainty);
        return NUMBER;
      case "list":
        for (const item of node.items) this.expression(item, "maybeText");
        return arrayOf(UNKNOWN);
      case "binary": {
        // Either side of `==` may be a bare word, but one side is meant as a variable.
        const isEquality = node.operator === "==" || node.operator === "!=";
        const rightIsKnown = node.right.kind === "key" && this.isKnown(node.right.segments[0].text);
        this.expression(node.left, isEquality ? (rightIsKnown ? "maybeText" : "guarded") : certainty);
        const isWord = isEquality || (node.right.kind === "key" && /^\p{Lu}/u.test(node.right.text));
        this.expression(node.right, isWord ? "maybeText" : certainty);
        return UNKNOWN;
      }
    }
  }

  private path({ segments }: KeyPath, certainty: Certainty | undefined): Type {
    const { findings } = this;
    const [first] = segments;
    if (!/^\p{L}|^_/u.test(first.text) && !this.isKnown(first.text)) return STRING;
    const manner = certainty && findings.certainty !== "maybeText" ? { inScript: false, certainty } : IN_TAG;
    let type = findings.read(this.slotOf(first.text), first.span, manner);
    let used = 1;
    if (type === GLOBALS && segments[1]?.text) {
      const { text, span } = segments[1];
      type = findings.read(findings.pageSlot(text), span, {
        inScript: false,
        form: "getter",
        certainty: "guarded",
      });
      used++;
    }
    return segments.length > used ? findings.followKeys(type, segments.slice(used), "tag") : type;
  }

  private slotOf(name: string): Slot {
    return this.loops.find(name) ?? this.findings.pageSlot(name);
  }

  private isKnown(name: string): boolean {
    const slot = this.loops.find(name) ?? this.findings.findPageSlot(name);
    return slot !== undefined && slot.kind !== "unresolved";
  }
}
