import { arrayOf, BOOLEAN, DICTIONARY, instanceOf, NUMBER, STRING, UNKNOWN, type Type } from "../../types";
import {
  fail,
  previewGap,
  raise,
  RunError,
  setValueForKey,
  summaryOf,
  valueForKey,
  valueForKeyPath,
  type Runtime,
} from "../runtime";
import { ScriptObject } from "../runtime/script-object";
import { blockArityOf } from "../syntax/selectors";
import {
  classMethod,
  gaps,
  instanceOfReceiver,
  methodsOf,
  param,
  resultOf,
  sameAsReceiver,
  type ClassPart,
  type MethodDefinition,
} from "../table";
import {
  FSArray,
  FSAssociation,
  FSClass,
  FSDictionary,
  FSException,
  FSString,
  isEqual,
  KeyedObject,
  keyOfSetter,
  NULL_OBJECT,
  type FSObject,
  type Value,
} from "../values";
import { addressOf } from "../values/object";
import { Printer } from "../values/printer";

const { method, command } = methodsOf<FSObject>();

export function throwObject(object: FSObject): never {
  const message =
    object instanceof FSException
      ? `${object.name}: ${object.reason ?? "no reason was given."}`
      : `Nothing caught ${summaryOf(object)}, which was thrown.`;
  throw new RunError("run-error", message, object);
}

/** `=` and `~=`, for the classes that define them. Arrays do not, and so pass them to their elements. */
export function equalityMethods(): MethodDefinition[] {
  const params = [param.any("other")] as const;
  return [
    method({
      selector: "=",
      params,
      returns: BOOLEAN,
      doc: "Whether the two are equal. Values of different kinds never are.",
      run: (self, other) => isEqual(self, other),
    }),
    method({
      selector: "~=",
      params,
      returns: BOOLEAN,
      doc: "Whether the two differ.",
      run: (self, other) => !isEqual(self, other),
    }),
  ];
}

const fscriptMethods = (): MethodDefinition[] => [
  method({
    selector: "==",
    params: [param.any("other")],
    returns: BOOLEAN,
    doc: "Whether the two are the very same object. Use it for nil, and `=` for numbers and strings.",
    example: "1 == 1 → NO",
    run: (self, other) => self === other,
  }),
  method({
    selector: "~~",
    params: [param.any("other")],
    returns: BOOLEAN,
    doc: "Whether the two are different objects.",
    example: "'a' ~~ nil → YES",
    run: (self, other) => self !== other,
  }),
  method({
    selector: "->",
    params: [param.any("value")],
    returns: instanceOf("FSAssociation"),
    doc: "Pairs a key with a value, as in a dictionary literal.",
    example: "#{'total' -> (1 + 2)} → #{ 'total' -> 3 }",
    run: (self, value) => new FSAssociation(self, value),
  }),
  method({
    selector: "printString",
    returns: STRING,
    doc: "The value as F-Script shows it. A string gets quotes.",
    example: "12 printString → '12'",
    run: (self, runtime) => runtime.printString(self),
  }),
  command({
    selector: "throw",
    doc: "Throws the object to the nearest `onException:` handler.",
    example: "['oops' throw] onException:[:e | e] → 'oops'",
    run: throwObject,
  }),
  method({
    selector: "enlist",
    returns: arrayOf,
    doc: "An array that holds the object.",
    example: "5 enlist → {5}",
    run: (self) => FSArray.of([self]),
  }),
  method({
    selector: "enlist:",
    params: [param.unsigned("count")],
    returns: arrayOf,
    doc: "An array that holds the object this many times.",
    example: "'-' enlist:2 → {'-', '-'}",
    run(self, count, { budget }) {
      budget.reserveElements(count);
      return FSArray.of(new Array<Value>(count).fill(self));
    },
  }),
  method({
    selector: "applyBlock:",
    params: [param.block("block", (receiver) => [receiver])],
    returns: (_, [block]) => resultOf(block),
    doc: "Calls the block with the object.",
    example: "3 applyBlock:[:n | n * n] → 9",
    run: (self, block, runtime) => runtime.call(block, [self]),
  }),
  method({
    selector: "classOrMetaclass",
    returns: UNKNOWN,
    doc: "The object's class.",
    run: (self, runtime) => (self instanceof FSClass ? previewGap("metaclasses") : classOf(self, runtime)),
  }),
  ...gaps(
    "save save: vend: inspect inspectWithSystem: inspectWithSystem:blocks: inspectIn: inspectIn:with:",
    "Archives, shares or shows the object. Not for reports.",
  ),
];

function classOf(object: FSObject, runtime: Runtime): Value {
  return object instanceof FSClass
    ? object
    : (runtime.classNamed(object.className) ?? new FSClass(object.className));
}

function respondsTo(object: FSObject, selector: string, runtime: Runtime): boolean {
  if (runtime.classes.lookUp(object.className, selector)) return true;
  return (
    object instanceof KeyedObject &&
    object.valueForKey(keyOfSetter(selector) ?? selector, runtime) !== undefined
  );
}

export function perform(object: Value, selector: string, args: Value[], runtime: Runtime): Value {
  const wanted = blockArityOf(selector) - 1;
  if (wanted > args.length) fail(`"${selector}" takes more arguments than it was given.`);
  runtime.budget.enterCall();
  try {
    return runtime.send(object, selector, args.slice(0, wanted));
  } finally {
    runtime.budget.leaveCall();
  }
}

function hashOf(object: FSObject): number {
  const key = object instanceof ScriptObject ? object : object.hashKey();
  if (typeof key === "number") return Math.abs(Math.trunc(key));
  if (typeof key !== "string") return key === object ? Number(addressOf(object)) : 0;
  let hash = 0;
  for (let index = 0; index < key.length; index++) hash = (hash * 31 + key.charCodeAt(index)) >>> 0;
  return hash;
}

/** The type under a literal key of a dictionary whose keys are known. */
export function typeAtKey(receiver: Type, [key]: readonly Type[]): Type {
  if (receiver.kind === "array") return arrayOf(typeAtKey(receiver.element, key ? [key] : []));
  return (
    (receiver.kind === "dictionary" &&
      key?.kind === "instance" &&
      key.text !== undefined &&
      receiver.keys.get(key.text)) ||
    UNKNOWN
  );
}

const identityMethods = (): MethodDefinition[] => [
  method({
    selector: "init",
    returns: sameAsReceiver,
    doc: "Finishes making an object, after `alloc`.",
    run: (self) => self,
  }),
  method({ selector: "self", returns: sameAsReceiver, doc: "The object itself.", run: (self) => self }),
  method({
    selector: "retain",
    returns: sameAsReceiver,
    doc: "Keeps the object alive until a matching `release`.",
    run: (self) => self,
  }),
  method({
    selector: "autorelease",
    returns: sameAsReceiver,
    doc: "Releases the object later. Send it to what you `alloc`.",
    run: (self) => self,
  }),
  command({ selector: "release", doc: "Gives up the object.", run: () => undefined }),
  method({
    selector: "copy",
    returns: sameAsReceiver,
    doc: "A shallow copy, which for most classes cannot be changed.",
    run: (self) =>
      self.copy() ?? raise("NSInvalidArgumentException", `There is no way to copy ${summaryOf(self)}.`),
  }),
  method({
    selector: "mutableCopy",
    returns: sameAsReceiver,
    doc: "A copy that can be changed. Only strings and collections have one.",
    run: (self) => raise("NSInvalidArgumentException", `There is no mutable form of ${summaryOf(self)}.`),
  }),
  method({
    selector: "class",
    returns: UNKNOWN,
    doc: "The object's class.",
    example: "{} class → FSArray",
    run: classOf,
  }),
  method({
    selector: "superclass",
    returns: UNKNOWN,
    doc: "The class that the object's class inherits from.",
    example: "FSArray superclass → NSMutableArray",
    run: (self, runtime) =>
      runtime.classNamed(
        runtime.classes.ancestry(self instanceof FSClass ? self.name : self.className)[1] ?? "",
      ) ?? null,
  }),
  method({
    selector: "className",
    returns: STRING,
    doc: "The name of the object's class.",
    run: (self) => (self instanceof FSClass ? self.name : self.className),
  }),
  method({
    selector: "description",
    returns: STRING,
    doc: "The object as text, as a tag prints it.",
    example: "12.5 description → '12.5'",
    // A script's own `description` may send this one to `super`, so it must not be asked again.
    run: (self, runtime) =>
      self instanceof FSString
        ? self
        : self instanceof ScriptObject
          ? self.plainDescription(new Printer(runtime.budget))
          : runtime.describe(self),
  }),
  method({ selector: "hash", returns: NUMBER, doc: "A number that equal objects share.", run: hashOf }),
  method({
    selector: "isEqual:",
    params: [param.any("other")],
    returns: BOOLEAN,
    doc: "Whether the two are equal. It compares arrays as wholes, which `=` does not.",
    example: "{1, 2} isEqual:{1, 2} → YES",
    run: (self, other) => (self instanceof ScriptObject ? self === other : isEqual(self, other)),
  }),
  method({
    selector: "isEqualTo:",
    params: [param.any("other")],
    returns: BOOLEAN,
    doc: "The same as `isEqual:`.",
    run: (self, other) => isEqual(self, other),
  }),
  method({
    selector: "isNotEqualTo:",
    params: [param.any("other")],
    returns: BOOLEAN,
    doc: "The opposite of `isEqual:`.",
    run: (self, other) => !isEqual(self, other),
  }),
  method({
    selector: "isKindOfClass:",
    params: [param.orNil(param.classObject("class"))],
    returns: BOOLEAN,
    doc: "Whether the object is of this class or of a subclass.",
    example: "'a' isKindOfClass:NSString → YES",
    run: (self, kind, runtime) => kind !== null && runtime.isKindOf(self, kind.name),
  }),
  method({
    selector: "isMemberOfClass:",
    params: [param.orNil(param.classObject("class"))],
    returns: BOOLEAN,
    doc: "Whether the object is of exactly this class.",
    run: (self, kind) => self.className === kind?.name,
  }),
];

const indirectMethods = (): MethodDefinition[] => [
  method({
    selector: "respondsToSelector:",
    params: [param.selector("selector")],
    returns: BOOLEAN,
    doc: "Whether the object has this method.",
    example: "3 respondsToSelector:#abs → YES",
    run: respondsTo,
  }),
  method({
    selector: "performSelector:",
    params: [param.selector("selector")],
    returns: UNKNOWN,
    doc: "Sends the message.",
    example: "-3 performSelector:#abs → 3",
    run: (self, selector, runtime) => perform(self, selector, [], runtime),
  }),
  method({
    selector: "performSelector:withObject:",
    params: [param.selector("selector"), param.any("argument")],
    returns: UNKNOWN,
    doc: "Sends the message with one argument.",
    run: (self, selector, argument, runtime) => perform(self, selector, [argument], runtime),
  }),
  method({
    selector: "performSelector:withObject:withObject:",
    params: [param.selector("selector"), param.any("first"), param.any("second")],
    returns: UNKNOWN,
    doc: "Sends the message with two arguments.",
    run: (self, selector, first, second, runtime) => perform(self, selector, [first, second], runtime),
  }),
  method({
    selector: "valueForKey:",
    params: [param.string("key", "key")],
    returns: typeAtKey,
    doc: "The value of a key. An array answers with the value for each element.",
    example: "#{'a' -> 1} valueForKey:'a' → 1",
    run: valueForKey,
  }),
  method({
    selector: "valueForKeyPath:",
    params: [param.string("path", "keyPath")],
    returns: typeAtKey,
    doc: "Follows keys joined by periods, with operators such as `@count` and `@sum`.",
    example: "{#{'n' -> 1}, #{'n' -> 2}} valueForKeyPath:'@sum.n' → 3",
    run: valueForKeyPath,
  }),
  command({
    selector: "setValue:forKey:",
    params: [param.any("value"), param.string("key", "key")],
    doc: "Sets the value of a key. In a dictionary, nil removes the entry.",
    run: (self, value, key, runtime) => setValueForKey(self, key, value, runtime),
  }),
  command({
    selector: "setValue:forKeyPath:",
    params: [param.any("value"), param.string("path", "keyPath")],
    doc: "Sets the value at the end of a key path.",
    run(self, value, path, runtime) {
      const keys = path.split(".");
      setValueForKey(valueForKeyPath(self, keys.slice(0, -1), runtime), keys.at(-1) ?? "", value, runtime);
    },
  }),
  method({
    selector: "dictionaryWithValuesForKeys:",
    params: [param.array("keys", STRING)],
    returns: DICTIONARY,
    doc: "A dictionary of these keys' values, with NSNull for nil.",
    run: (self, keys, runtime) =>
      FSDictionary.of(
        keys.items
          .map((key) => runtime.describe(key))
          .map((key) => [key, valueForKey(self, key, runtime) ?? NULL_OBJECT]),
      ).copy(),
  }),
  command({
    selector: "setValuesForKeysWithDictionary:",
    params: [param.dictionary("values")],
    doc: "Sets each key of the dictionary.",
    run(self, values, runtime) {
      for (const { key, value } of values.entries())
        setValueForKey(self, runtime.describe(key), value === NULL_OBJECT ? null : value, runtime);
    },
  }),
];

function allocate({ name }: FSClass, runtime: Runtime): FSObject {
  if (name === "NSObject" || runtime.classes.scriptClasses.has(name)) return new ScriptObject(name, runtime);
  const create = runtime.library.classes.get(name)?.parts.findLast((part) => part.create)?.create;
  return create ? create(runtime) : previewGap(`making ${param.withArticle(name)} with alloc or new`);
}

const classMethods = (): MethodDefinition[] => [
  classMethod({
    selector: "alloc",
    returns: instanceOfReceiver,
    doc: "A new object, to be sent `init` or one of its variants.",
    run: allocate,
  }),
  classMethod({
    selector: "new",
    returns: instanceOfReceiver,
    doc: "The same as `alloc init`.",
    run: (self, runtime) => runtime.send(runtime.send(self, "alloc"), "init"),
  }),
  classMethod({
    selector: "isSubclassOfClass:",
    params: [param.classObject("class")],
    returns: BOOLEAN,
    doc: "Whether this is the class or inherits from it.",
    run: (self, other, { classes }) => classes.ancestry(self.name).includes(other.name),
  }),
  classMethod({
    selector: "instancesRespondToSelector:",
    params: [param.selector("selector")],
    returns: BOOLEAN,
    doc: "Whether the class's objects have this method.",
    run: (self, selector, { classes }) => classes.lookUp(self.name, selector) !== undefined,
  }),
];

export const OBJECT_PARTS: readonly ClassPart[] = [
  { name: "NSObject", origin: "F-Script", methods: fscriptMethods },
  {
    name: "NSObject",
    origin: "Foundation",
    doc: "What every object understands.",
    methods: () => [...identityMethods(), ...indirectMethods()],
    classMethods,
  },
  {
    name: "FSVoid",
    origin: "F-Script",
    doc: "The value of an assignment, and of a method with no result. It is not nil, and prints as nothing.",
  },
  {
    name: "NSNull",
    origin: "Foundation",
    doc: "Stands for nil in Foundation's collections.",
    create: () => NULL_OBJECT,
    classMethods: () => [
      classMethod({
        selector: "null",
        returns: instanceOf("NSNull"),
        doc: "The one NSNull.",
        run: () => NULL_OBJECT,
      }),
    ],
  },
];
