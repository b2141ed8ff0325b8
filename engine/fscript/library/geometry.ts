import { instanceOf, NUMBER, type Type } from "../../types";
import { fail, summaryOf } from "../runtime";
import { classMethod, methodsOf, param, type ClassPart, type MethodDefinition } from "../table";
import { FSPoint, FSRange, FSRectangle, FSSize, type Answer, type FSObject } from "../values";
import { equalityMethods } from "./any-object";

const { method } = methodsOf<FSObject>();
const VALUE = instanceOf("NSValue");

interface Kind<T> {
  readonly name: string;
  readonly representation: new (...parts: never[]) => T;
}

const RANGE: Kind<FSRange> = { name: "range", representation: FSRange };
const POINT: Kind<FSPoint> = { name: "point", representation: FSPoint };
const SIZE: Kind<FSSize> = { name: "size", representation: FSSize };
const RECTANGLE: Kind<FSRectangle> = { name: "rectangle", representation: FSRectangle };

function as<T>({ name, representation }: Kind<T>, value: FSObject): T {
  return value instanceof representation
    ? value
    : fail(`This needs a ${name}, but it was given ${summaryOf(value)}.`);
}

function part<T>(
  kind: Kind<T>,
  selector: string,
  returns: Type,
  what: string,
  read: (value: T) => Answer,
): MethodDefinition {
  return method({ selector, returns, doc: `A ${kind.name}'s ${what}.`, run: (self) => read(as(kind, self)) });
}

function rectangle(origin: FSPoint, width: number, height: number): FSRectangle {
  return width < 0 || height < 0
    ? fail("A rectangle's width and height cannot be negative.")
    : new FSRectangle(origin, new FSPoint(width, height));
}

function methods(): MethodDefinition[] {
  const point = { ...param.instance("point", "NSValue", FSPoint), expects: "a point" };
  return [
    part(
      RANGE,
      "location",
      NUMBER,
      "start, which is `NSNotFound` if a search failed",
      (range) => range.location,
    ),
    part(RANGE, "length", NUMBER, "length", (range) => range.length),
    part(POINT, "x", NUMBER, "first coordinate", ({ x }) => x),
    part(POINT, "y", NUMBER, "second coordinate", ({ y }) => y),
    part(SIZE, "width", NUMBER, "width", (size) => size.width),
    part(SIZE, "height", NUMBER, "height", (size) => size.height),
    part(RECTANGLE, "origin", VALUE, "first corner", ({ origin }) => origin),
    part(RECTANGLE, "extent", VALUE, "width and height, as a point", ({ extent }) => extent),
    part(
      RECTANGLE,
      "corner",
      VALUE,
      "far corner",
      ({ origin, extent }) => new FSPoint(origin.x + extent.x, origin.y + extent.y),
    ),
    method({
      selector: "extent:",
      params: [point],
      returns: VALUE,
      doc: "The rectangle from this point with that width and height.",
      example: "3<>4 extent:5<>6 → (3<>4 extent:5<>6)",
      run: (self, { x, y }) => rectangle(as(POINT, self), x, y),
    }),
    method({
      selector: "corner:",
      params: [point],
      returns: VALUE,
      doc: "The rectangle from this point to that one.",
      run(self, corner) {
        const origin = as(POINT, self);
        return rectangle(origin, corner.x - origin.x, corner.y - origin.y);
      },
    }),
    ...equalityMethods(),
    method({ selector: "clone", returns: VALUE, doc: "An equal value.", run: (self) => self }),
  ];
}

const classMethods = (): MethodDefinition[] => [
  classMethod({
    selector: "rangeWithLocation:length:",
    params: [param.unsigned("location"), param.unsigned("length")],
    returns: VALUE,
    doc: "A range.",
    example: "NSValue rangeWithLocation:2 length:5 → (Range location = 2 length = 5)",
    run: (_, location, length) => new FSRange(location, length),
  }),
  classMethod({
    selector: "sizeWithWidth:height:",
    params: [param.number("width"), param.number("height")],
    returns: VALUE,
    doc: "A size.",
    run: (_, width, height) => new FSSize(width, height),
  }),
];

const FOUNDATION_NAMES: readonly (readonly [string, Kind<FSObject>])[] = [
  ["Range", RANGE],
  ["Point", POINT],
  ["Size", SIZE],
  ["Rect", RECTANGLE],
];

export const GEOMETRY_PARTS: readonly ClassPart[] = [
  { name: "NSValue", origin: "F-Script", doc: "A range, point, size or rectangle.", methods, classMethods },
  {
    name: "NSValue",
    origin: "Foundation",
    methods: () =>
      FOUNDATION_NAMES.map(([name, kind]) =>
        method({
          selector: `${name.toLowerCase()}Value`,
          returns: VALUE,
          doc: `The ${kind.name} itself.`,
          run: (self) => as(kind, self),
        }),
      ),
    classMethods: () =>
      FOUNDATION_NAMES.map(([name, kind]) =>
        classMethod({
          selector: `valueWith${name}:`,
          params: [param.object(kind.name)],
          returns: VALUE,
          doc: `The ${kind.name} itself.`,
          run: (_, value) => as(kind, value),
        }),
      ),
  },
];
