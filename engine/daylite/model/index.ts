export { DAYLITE_MODEL } from "./built-in";
export type { Attribute, DataModel, Entity, Key, Relationship, ToMany, ToOne, ValueType } from "./entity";
export { keyDocumentation, typeLabel, typeOfKey } from "./key-types";
export { classOfEntity } from "./classes";
