import { arrayOf, BOOLEAN, DICTIONARY, instanceOf, NUMBER, UNKNOWN } from "../../types";
import { raise } from "../runtime";
import {
  classMethod,
  gaps,
  methodsOf,
  param,
  sameAsReceiver,
  type ClassPart,
  type MethodDefinition,
} from "../table";
import {
  FSArray,
  FSDictionary,
  isEqual,
  type FSAssociation,
  type FSClass,
  type FSObject,
  type Value,
} from "../values";
import { FSEnumerator } from "./enumerator";
import { orderBySelector } from "./foundation-array";
import { equalityMethods } from "./any-object";
import { typeAtKey } from "./indirect";

const { method, command } = methodsOf<FSDictionary>();

const keysOf = (dictionary: FSDictionary): Value[] => dictionary.entries().map(({ key }) => key);
const valuesOf = (dictionary: FSDictionary): Value[] => dictionary.entries().map(({ value }) => value);
const isMutable = ({ name }: FSClass): boolean => name !== "NSDictionary";

function zipped(values: readonly Value[], keys: readonly Value[], mutable: boolean): FSDictionary {
  if (values.length !== keys.length)
    raise("NSInvalidArgumentException", `There are ${values.length} values for ${keys.length} keys.`);
  const dictionary = new FSDictionary(mutable);
  const present = (item: Value | undefined): FSObject =>
    item ?? raise("NSInvalidArgumentException", "A dictionary cannot hold nil.");
  keys.forEach((key, index) => dictionary.set(present(key), present(values[index])));
  return dictionary;
}

function methods(): MethodDefinition[] {
  const list = arrayOf(UNKNOWN);
  return [
    method({
      selector: "count",
      returns: NUMBER,
      doc: "How many entries there are.",
      run: (self) => self.count,
    }),
    method({
      selector: "objectForKey:",
      params: [{ ...param.any("key"), role: "key" }],
      returns: typeAtKey,
      doc: "The value for a key, or nil.",
      example: "#{'a' -> 1} objectForKey:'a' → 1",
      run: (self, key) => self.get(key),
    }),
    method({
      selector: "objectsForKeys:notFoundMarker:",
      params: [param.array("keys"), param.object("marker")],
      returns: list,
      doc: "The value for each key, with the marker for those that are absent.",
      run: (self, keys, marker) => FSArray.foundation(keys.items.map((key) => self.get(key) ?? marker)),
    }),
    method({
      selector: "allKeys",
      returns: list,
      doc: "The keys, in no promised order.",
      run: (self) => FSArray.foundation(keysOf(self)),
    }),
    method({
      selector: "allValues",
      returns: list,
      doc: "The values, in no promised order.",
      run: (self) => FSArray.foundation(valuesOf(self)),
    }),
    method({
      selector: "allKeysForObject:",
      params: [param.any("value")],
      returns: list,
      doc: "The keys whose value is equal to this one.",
      run: (self, wanted) =>
        FSArray.foundation(self.entries().flatMap(({ key, value }) => (isEqual(value, wanted) ? [key] : []))),
    }),
    method({
      selector: "keyEnumerator",
      returns: instanceOf("NSEnumerator"),
      doc: "Hands out the keys one at a time.",
      run: (self) => new FSEnumerator(keysOf(self)),
    }),
    method({
      selector: "objectEnumerator",
      returns: instanceOf("NSEnumerator"),
      doc: "Hands out the values one at a time.",
      run: (self) => new FSEnumerator(valuesOf(self)),
    }),
    method({
      selector: "keysSortedByValueUsingSelector:",
      params: [param.selector("selector")],
      returns: list,
      doc: "The keys, in the order of their values under a comparison such as `#compare:`.",
      run(self, selector, runtime) {
        const order = orderBySelector(selector, runtime);
        return FSArray.foundation(
          self
            .entries()
            .sort((a, b) => order(a.value, b.value))
            .map(({ key }) => key),
        );
      },
    }),
    method({
      selector: "isEqualToDictionary:",
      params: [param.orNil(param.dictionary("other"))],
      returns: BOOLEAN,
      doc: "Whether the two hold equal entries.",
      run: (self, other) => isEqual(self, other),
    }),
    method({
      selector: "mutableCopy",
      returns: DICTIONARY,
      doc: "A shallow copy that can be changed.",
      run: (self) => self.clone(true),
    }),
    method({
      selector: "initWithDictionary:",
      params: [param.orNil(param.dictionary("other"))],
      returns: DICTIONARY,
      doc: "Starts with the entries of another dictionary.",
      run: (self, other) => (other ?? self).clone(self.isMutable),
    }),
    method({
      selector: "initWithObjects:forKeys:",
      params: [param.array("values"), param.array("keys")],
      returns: DICTIONARY,
      doc: "Starts with each value under the key at the same index.",
      run: (self, values, keys) => zipped(values.items, keys.items, self.isMutable),
    }),
    ...gaps(
      "writeToFile:atomically: writeToURL:atomically:",
      "Writes a file, which a report's preview never does.",
    ),
  ];
}

const classMethods = (): MethodDefinition[] => [
  classMethod({
    selector: "dictionary",
    returns: DICTIONARY,
    doc: "An empty dictionary.",
    run: (kind) => new FSDictionary(isMutable(kind)),
  }),
  classMethod({
    selector: "dictionaryWithDictionary:",
    params: [param.orNil(param.dictionary("other"))],
    returns: DICTIONARY,
    doc: "A dictionary with the entries of another.",
    run: (kind, other) => (other ?? new FSDictionary()).clone(isMutable(kind)),
  }),
  classMethod({
    selector: "dictionaryWithObject:forKey:",
    params: [param.object("value"), param.object("key")],
    returns: DICTIONARY,
    doc: "A dictionary of one entry.",
    run: (kind, value, key) => zipped([value], [key], isMutable(kind)),
  }),
  classMethod({
    selector: "dictionaryWithObjects:forKeys:",
    params: [param.array("values"), param.array("keys")],
    returns: DICTIONARY,
    doc: "A dictionary with each value under the key at the same index.",
    run: (kind, values, keys) => zipped(values.items, keys.items, isMutable(kind)),
  }),
  ...gaps(
    "dictionaryWithContentsOfFile: dictionaryWithContentsOfURL:",
    "Reads a file, which a report's preview never does.",
  ),
];

function addEntries(self: FSDictionary, entries: readonly { key: FSObject; value: FSObject }[]): void {
  for (const { key, value } of entries) self.set(key, value);
}

function mutableMethods(): MethodDefinition[] {
  const other = param.orNil(param.dictionary("other"));
  return [
    command({
      selector: "setObject:forKey:",
      params: [param.object("value"), param.object("key")],
      doc: "Sets the value for a key. Neither may be nil.",
      run: (self, value, key) => self.set(key, value),
    }),
    command({
      selector: "removeObjectForKey:",
      params: [param.object("key")],
      doc: "Removes an entry, if it is there.",
      run: (self, key) => self.delete(key),
    }),
    command({
      selector: "removeObjectsForKeys:",
      params: [param.array("keys")],
      doc: "Removes the entries for these keys.",
      run: (self, keys) => keys.items.forEach((key) => key && self.delete(key)),
    }),
    command({ selector: "removeAllObjects", doc: "Empties the dictionary.", run: (self) => self.clear() }),
    command({
      selector: "addEntriesFromDictionary:",
      params: [other],
      doc: "Adds another dictionary's entries, which replace those with the same keys.",
      run: (self, more) => addEntries(self, more?.entries() ?? []),
    }),
    command({
      selector: "setDictionary:",
      params: [other],
      doc: "Replaces the contents with another dictionary's.",
      run(self, replacement) {
        const entries = replacement?.entries() ?? [];
        self.clear();
        addEntries(self, entries);
      },
    }),
    method({
      selector: "initWithCapacity:",
      params: [param.unsigned("capacity")],
      returns: sameAsReceiver,
      doc: "Starts empty.",
      run: (self) => self,
    }),
  ];
}

function associationMethods(): MethodDefinition[] {
  const { method } = methodsOf<FSAssociation>();
  return [
    method({
      selector: "key",
      returns: UNKNOWN,
      doc: "What stands before the arrow.",
      run: (self) => self.key,
    }),
    method({
      selector: "value",
      returns: UNKNOWN,
      doc: "What stands after the arrow.",
      example: "('k' -> 5) value → 5",
      run: (self) => self.value,
    }),
    ...equalityMethods(),
  ];
}

export const DICTIONARY_PARTS: readonly ClassPart[] = [
  {
    name: "NSDictionary",
    origin: "F-Script",
    methods: () => [
      method({
        selector: "at:",
        params: [{ ...param.any("key"), role: "key" }],
        returns: typeAtKey,
        doc: "The value for a key, or nil.",
        example: "#{'a' -> 1} at:'a' → 1",
        run: (self, key) => self.get(key),
      }),
    ],
  },
  {
    name: "NSDictionary",
    origin: "Foundation",
    doc: "Values by key. Its keys are not messages: ask with `at:` or `objectForKey:`.",
    create: () => new FSDictionary(false),
    methods,
    classMethods,
  },
  {
    name: "NSMutableDictionary",
    origin: "F-Script",
    methods: () => [
      command({
        selector: "at:put:",
        params: [param.object("key"), param.object("value")],
        doc: "Sets the value for a key. Neither may be nil.",
        example: "d := #{}. d at:'k' put:5. d → #{ 'k' -> 5 }",
        run: (self, key, value) => self.set(key, value),
      }),
    ],
  },
  {
    name: "NSMutableDictionary",
    origin: "Foundation",
    superclass: "NSDictionary",
    doc: "A dictionary that can be changed, as `#{…}` makes.",
    create: () => new FSDictionary(),
    methods: mutableMethods,
    classMethods: () => [
      classMethod({
        selector: "dictionaryWithCapacity:",
        params: [param.unsigned("capacity")],
        returns: DICTIONARY,
        doc: "An empty dictionary.",
        run: () => new FSDictionary(),
      }),
    ],
  },
  {
    name: "FSAssociation",
    origin: "F-Script",
    doc: "A key with a value, as `key -> value` makes.",
    methods: associationMethods,
  },
];
