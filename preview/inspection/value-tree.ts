import { DayliteRecord } from "../../engine/daylite/store/record";
import { FSSet } from "../../engine/fscript/foundation/sets/set-value";
import { RunError, type Runtime, shortText } from "../../engine/fscript/runtime";
import {
  FSArray,
  FSBoolean,
  FSDictionary,
  FSNumber,
  FSString,
  KeyedObject,
  NULL_OBJECT,
  type Value,
  VOID_OBJECT,
} from "../../engine/fscript/values";
import { PAGE_SIZE, type ValueNode } from "./value-node";

const LONGEST_TEXT = 500;

interface Children {
  readonly count: number;
  nodes(start: number, end: number): ValueNode[];
}

/** Turns values into plain rows a level at a time, so that size and cycles cost nothing until they are opened. */
export class ValueTree {
  private readonly parents: Children[] = [];
  private readonly handles = new WeakMap<object, number>();

  constructor(private readonly runtime: Runtime) {}

  node(name: string, value: Value): ValueNode {
    const children = this.childrenOf(value);
    return {
      name,
      summary: summarize(value),
      type: typeOf(value),
      kind: kindOf(value),
      childCount: children?.count ?? 0,
      handle: value && children?.count ? this.handleFor(value, children) : undefined,
    };
  }

  /** A row that only gathers others, such as a scope. `child` makes each when it is shown. */
  group<Item>(
    name: string,
    summary: string,
    items: readonly Item[],
    child: (item: Item, index: number) => ValueNode,
  ): ValueNode {
    const count = items.length;
    const nodes = (start: number, end: number): ValueNode[] =>
      items.slice(start, end).map((item, at) => child(item, start + at));
    const handle = count > 0 ? this.parents.push({ count, nodes }) : undefined;
    return { name, summary, type: "", kind: "other", childCount: count, handle };
  }

  /** Handles count from 1. One that this tree did not give has no children. */
  children(handle: number, start = 0, count = PAGE_SIZE): ValueNode[] {
    const parent = this.parents[handle - 1];
    return parent?.nodes(start, Math.min(start + count, parent.count)) ?? [];
  }

  private handleFor(value: object, children: Children): number {
    const handle = this.handles.get(value) ?? this.parents.length + 1;
    this.handles.set(value, handle);
    this.parents[handle - 1] = children;
    return handle;
  }

  private childrenOf(value: Value): Children | undefined {
    if (value instanceof FSArray) return indexed(value.count, (at) => this.node(String(at), value.at(at)));
    if (value instanceof FSSet) return this.childrenOf(FSArray.foundation(value.members));
    if (value instanceof FSDictionary) {
      const name = (key: Value): string => (key instanceof FSString ? key.text : shortText(key));
      return {
        count: value.count,
        nodes: (start, end) =>
          value
            .entries()
            .slice(start, end)
            .map((entry) => this.node(name(entry.key), entry.value)),
      };
    }
    const keys = value?.keyNames() ?? [];
    return {
      count: keys.length,
      nodes: (start, end) => keys.slice(start, end).map((key) => this.keyNode(value, key)),
    };
  }

  private keyNode(owner: Value, key: string): ValueNode {
    try {
      // The run is long over, and its time with it.
      this.runtime.budget.restart();
      return this.node(key, owner?.valueForKey(key, this.runtime) ?? null);
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
      return { name: key, summary: error.message, type: "", kind: "nothing", childCount: 0 };
    }
  }
}

function indexed(count: number, child: (index: number) => ValueNode): Children {
  return { count, nodes: (start, end) => Array.from({ length: end - start }, (_, at) => child(start + at)) };
}

function typeOf(value: Value): string {
  if (value instanceof DayliteRecord) return value.entity.name;
  // Authors know numbers by Cocoa's name, and errors call them so too.
  return value?.className === "FSNumber" ? "NSNumber" : (value?.className ?? "");
}

function kindOf(value: Value): ValueNode["kind"] {
  if (value === null || value === VOID_OBJECT || value === NULL_OBJECT) return "nothing";
  if (value instanceof FSString) return "text";
  if (value instanceof FSNumber || value instanceof FSBoolean) return "number";
  if (value instanceof FSArray) return "list";
  return value instanceof KeyedObject ? "record" : "other";
}

function summarize(value: Value): string {
  if (value === VOID_OBJECT) return "void";
  if (value instanceof FSArray) return `(${value.count.toLocaleString("en")}) ${shortText(value)}`;
  if (!(value instanceof FSString)) return shortText(value);
  const { text } = value;
  return text.length > LONGEST_TEXT ? `'${text.slice(0, LONGEST_TEXT)}…` : `'${text}'`;
}
