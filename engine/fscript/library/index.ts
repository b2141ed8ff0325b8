import type { ClassPart } from "../table";
import { ARRAY_PARTS } from "./array";
import { BLOCK_PARTS } from "./block";
import { BOOLEAN_PARTS } from "./boolean";
import { DICTIONARY_PARTS } from "./dictionary";
import { ENUMERATOR_PARTS } from "./enumerator";
import { EXCEPTION_PARTS } from "./exception";
import { FOUNDATION_ARRAY_PARTS } from "./foundation-array";
import { GEOMETRY_PARTS } from "./geometry";
import { INDEX_SET_PARTS } from "./index-set";
import { MUTABLE_ARRAY_PARTS } from "./mutable-array";
import { NUMBER_PARTS } from "./number";
import { NUMBER_CONVERSION_PARTS } from "./number-conversions";
import { OBJECT_PARTS } from "./object";
import { SYSTEM_PARTS } from "./system";

/** The classes that the language itself needs. */
export const CORE_PARTS: readonly ClassPart[] = [
  ...OBJECT_PARTS,
  ...BOOLEAN_PARTS,
  ...NUMBER_PARTS,
  ...NUMBER_CONVERSION_PARTS,
  ...ARRAY_PARTS,
  ...MUTABLE_ARRAY_PARTS,
  ...FOUNDATION_ARRAY_PARTS,
  ...DICTIONARY_PARTS,
  ...BLOCK_PARTS,
  ...EXCEPTION_PARTS,
  ...ENUMERATOR_PARTS,
  ...INDEX_SET_PARTS,
  ...GEOMETRY_PARTS,
  ...SYSTEM_PARTS,
];
