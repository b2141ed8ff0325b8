export { FSArray } from "./array";
export { FSBlock } from "./block";
export { box, fromJson, type Answer } from "./conversion";
export { FSAssociation, FSDictionary } from "./dictionary";
export { isEqual, type Comparison } from "./equality";
export { FSException } from "./exception";
export { FSPoint, FSRange, FSRectangle, FSSize } from "./geometry";
export { KeyedObject, keyOfSetter, setterOfKey } from "./keyed-object";
export { formatNumber } from "./number-text";
export { FSObject, type Value } from "./object";
export { describe, printString, type Printer } from "./printer";
export { listDescription } from "./property-list";
export {
  BoolNumber,
  booleanOf,
  FSBoolean,
  FSClass,
  FSDate,
  FSMutableString,
  FSNumber,
  FSString,
  ImmutableObject,
  metaclassOf,
  NO,
  NOT_FOUND,
  NULL_OBJECT,
  VOID_OBJECT,
  YES,
} from "./scalars";
export { ValueMap } from "./value-map";
