import { fail } from "../runtime/errors";
import { summaryOf } from "../runtime/summary";
import { blockArityOf, canonicalSelector } from "../syntax/selectors";
import type { DictionaryLiteral, Expression } from "../syntax/tree";
import { box, FSArray, FSAssociation, FSBlock, FSDictionary, FSString, type Value } from "../values";
import { compileBlock } from "./bodies";
import { compileClassDefinition } from "./classes";
import type { Scope } from "./context";
import { compileControl } from "./control";
import type { Code, Frame } from "./frame";
import { boxing, compileCalculation, compileComparison, compileUpdate } from "./numbers";
import { CallSite, compileCascade, compileSend } from "./sends";
import { compileAssignment, compileRead } from "./variables";

export function compileExpression(node: Expression, scope: Scope): Code {
  switch (node.kind) {
    case "number":
    case "string":
    case "constant":
      return constant(box(node.value));
    case "compactBlock":
      return constant(
        FSBlock.compact(canonicalSelector(node.selector), blockArityOf(node.selector), `#${node.selector}`),
      );
    case "name":
      return compileRead(node, scope);
    case "super":
      return (frame) => frame.home?.self ?? null;
    case "parenthesized":
      return compileExpression(node.expression, scope);
    case "array": {
      const elements = node.elements.map((element) => compileExpression(element, scope));
      return (frame) => FSArray.of(elements.map((element) => element(frame)));
    }
    case "dictionary":
      return compileDictionary(node, scope);
    case "block":
      return compileBlock(node, scope).create;
    case "assignment":
      return compileUpdate(node, scope) ?? compileAssignment(node, scope);
    case "send": {
      const calculation = compileCalculation(node, scope);
      if (calculation) return boxing(calculation);
      return compileComparison(node, scope) ?? compileControl(node, scope) ?? compileSend(node, scope);
    }
    case "cascade":
      return compileCascade(node, scope);
    case "class":
      return compileClassDefinition(node, scope);
    case "missing":
      throw new Error("A script with a syntax error cannot be compiled.");
  }
}

/** A literal is one object, however often it is evaluated. */
function constant(value: Value): Code {
  return () => value;
}

function compileDictionary(node: DictionaryLiteral, scope: Scope): Code {
  const entries = node.entries.map((entry) => compileEntry(entry, scope));
  return (frame) => {
    const dictionary = new FSDictionary();
    for (const addEntry of entries) addEntry(frame, dictionary);
    return dictionary;
  };
}

function compileEntry(node: Expression, scope: Scope): (frame: Frame, dictionary: FSDictionary) => void {
  const spot = scope.spot("#{ }", node.span);
  const add = (entry: Value, frame: Frame, dictionary: FSDictionary): void =>
    spot.run(frame.runtime, () => {
      if (entry === null) fail("This dictionary entry, or its key, is nil.");
      if (!(entry instanceof FSAssociation))
        fail(`A dictionary entry must be written key -> value, but this is ${summaryOf(entry)}.`);
      if (entry.key === null || entry.value === null)
        fail(`A dictionary cannot hold nil, which is the value for ${summaryOf(entry.key)}.`);
      dictionary.set(
        entry.key.copy() ?? fail(`A dictionary's key must be copyable, and ${summaryOf(entry.key)} is not.`),
        entry.value,
      );
    });
  const [argument] = node.kind === "send" && node.selector === "->" && !node.pattern ? node.args : [];
  if (node.kind !== "send" || node.receiver.kind !== "string" || !argument) {
    const entry = compileExpression(node, scope);
    return (frame, dictionary) => add(entry(frame), frame, dictionary);
  }
  // The usual entry, `'key' -> value`, needs no association.
  const key = FSString.of(node.receiver.value);
  const value = compileExpression(argument, scope);
  const site = new CallSite(node, scope);
  return (frame, dictionary) => {
    const result = value(frame);
    if (result !== null && frame.runtime.mayInline) dictionary.set(key, result);
    else add(site.send(key, [result], frame), frame, dictionary);
  };
}
