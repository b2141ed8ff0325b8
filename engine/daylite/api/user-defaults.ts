import type { Runtime } from "../../fscript/runtime";
import { classCommand, type ClassPart, methodsOf, param } from "../../fscript/table";
import { FSDictionary, type Value } from "../../fscript/values";
import { DICTIONARY, UNKNOWN } from "../../types";
import type { Plain } from "../store/cell";
import { plainFromValue, valueFromPlain } from "../store/plain-values";
import type { DatabaseObject } from "./context";

const { method, command } = methodsOf<DatabaseObject>();
const HOLDER = "A user default";

/** Reports register their defaults on each request, so these last for one run only. */
function registeredDefaults(): Map<string, Plain> {
  return new Map();
}

function read({ database }: DatabaseObject, key: string, runtime: Runtime): Value {
  return valueFromPlain(database.userDefaults.get(key) ?? runtime.state(registeredDefaults).get(key));
}

function readDictionary(defaults: DatabaseObject, key: string, runtime: Runtime): Value {
  const value = read(defaults, key, runtime);
  return value instanceof FSDictionary ? value : null;
}

function write({ database }: DatabaseObject, value: Value, key: string, runtime: Runtime): void {
  database.setUserDefault(key, plainFromValue(value, HOLDER, runtime) ?? undefined);
}

const key = param.string("key");

export const USER_DEFAULTS_PART: ClassPart = {
  name: "MCUserDefaults",
  origin: "Daylite",
  basis: "observed",
  doc: "Settings that outlast the report's run, as `objectContext userDefaults`.",
  classMethods: () => [
    classCommand({
      selector: "registerUserDefaultWithKey:scope:defaultValueType:defaultValue:",
      params: [key, param.integer("scope"), param.integer("type"), param.any("value")],
      doc: "Declares a setting, and its value until one is stored. Scope 0 and type 2 have been seen for a dictionary.",
      example:
        "MCUserDefaults registerUserDefaultWithKey:'board' scope:0 defaultValueType:2 defaultValue:nil",
      run: (_class, name, _scope, _type, value, runtime) =>
        runtime.state(registeredDefaults).set(name, plainFromValue(value, HOLDER, runtime)),
    }),
  ],
  methods: () => [
    method({
      selector: "mutableDictionaryForKey:",
      params: [key],
      returns: DICTIONARY,
      doc: "A copy of the stored dictionary, or nil if there is none.",
      example: "objectContext userDefaults mutableDictionaryForKey:'board'",
      run: readDictionary,
    }),
    command({
      selector: "setDictionary:forKey:",
      params: [param.orNil(param.dictionary("dictionary")), key],
      doc: "Stores a copy of the dictionary.",
      example: "objectContext userDefaults setDictionary:#{'sort' -> 'name'} forKey:'board'",
      run: write,
    }),
    method({
      selector: "dictionaryForKey:",
      params: [key],
      returns: DICTIONARY,
      basis: "inferred",
      doc: "The stored dictionary, or nil if there is none.",
      run: readDictionary,
    }),
    method({
      selector: "objectForKey:",
      params: [key],
      returns: UNKNOWN,
      basis: "inferred",
      doc: "The stored value of any type, or nil.",
      run: read,
    }),
    command({
      selector: "setObject:forKey:",
      params: [param.any("value"), key],
      basis: "inferred",
      doc: "Stores a string, number, date, array or dictionary.",
      run: write,
    }),
  ],
};
