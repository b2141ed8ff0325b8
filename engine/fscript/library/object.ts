import { BOOLEAN, instanceOf, NUMBER, STRING, UNKNOWN } from "../../types";
import { previewGap, raise, summaryOf, type Runtime } from "../runtime";
import { ScriptObject } from "../runtime/script-object";
import {
  classMethod,
  instanceOfReceiver,
  methodsOf,
  param,
  sameAsReceiver,
  type ClassPart,
  type MethodDefinition,
} from "../table";
import { FSClass, FSString, isEqual, NULL_OBJECT, type FSObject } from "../values";
import { addressOf } from "../values/object";
import { Printer } from "../values/printer";
import { classOf, fscriptMethods } from "./any-object";
import { indirectMethods } from "./indirect";

const { method, command } = methodsOf<FSObject>();

function hashOf(object: FSObject): number {
  const key = object instanceof ScriptObject ? object : object.hashKey();
  if (typeof key === "number") return Math.abs(Math.trunc(key));
  if (typeof key !== "string") return key === object ? Number(addressOf(object)) : 0;
  let hash = 0;
  for (let index = 0; index < key.length; index++) hash = (hash * 31 + key.charCodeAt(index)) >>> 0;
  return hash;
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
