import { BOOLEAN, instanceOf } from "../../../types";
import {
  classMethod,
  type ClassPart,
  instanceOfReceiver,
  type MethodDefinition,
  methodsOf,
  param,
  type Parameter,
} from "../../table";
import { type FSClass, FSObject } from "../../values";
import { inferred } from "../inferred";

type Membership = (character: string) => boolean;

export class FSCharacterSet extends FSObject {
  constructor(
    public has: Membership,
    private readonly isMutable = false,
  ) {
    super();
  }

  get className(): string {
    return this.isMutable ? "NSMutableCharacterSet" : "NSCharacterSet";
  }

  override copy(): FSCharacterSet {
    return new FSCharacterSet(this.has);
  }

  split(text: string): string[] {
    const pieces: string[] = [];
    let piece = "";
    for (const character of text) {
      if (this.has(character)) pieces.push(piece);
      piece = this.has(character) ? "" : piece + character;
    }
    return [...pieces, piece];
  }

  trim(text: string): string {
    const characters = Array.from(text);
    const isKept = (character: string): boolean => !this.has(character);
    return characters.slice(characters.findIndex(isKept), characters.findLastIndex(isKept) + 1).join("");
  }
}

export function characterSet(name: string): Parameter<FSCharacterSet> {
  return param.instance(name, "NSCharacterSet", FSCharacterSet);
}

const { method, command } = methodsOf<FSCharacterSet>();

const made = ({ name }: FSClass, has: Membership): FSCharacterSet =>
  new FSCharacterSet(has, name !== "NSCharacterSet");

function among(text: string): Membership {
  const characters = new Set(text);
  return (character) => characters.has(character);
}

const standard = (selector: string, doc: string, members: RegExp): MethodDefinition =>
  classMethod({
    selector,
    returns: instanceOfReceiver,
    doc,
    run: (self) => made(self, (character) => members.test(character)),
  });

const classMethods = (): MethodDefinition[] => [
  standard("whitespaceCharacterSet", "Spaces and the tab.", /[\p{Zs}\t]/u),
  standard("newlineCharacterSet", "The characters that end a line.", /[\n-\r\u0085\u2028\u2029]/),
  standard(
    "whitespaceAndNewlineCharacterSet",
    "Spaces, the tab and the characters that end a line.",
    /[\p{Z}\t-\r\u0085]/u,
  ),
  classMethod({
    selector: "characterSetWithCharactersInString:",
    params: [param.string("characters")],
    returns: instanceOfReceiver,
    doc: "The characters of a string.",
    example:
      "'-a-b-' stringByTrimmingCharactersInSet:(NSCharacterSet characterSetWithCharactersInString:'-') → 'a-b'",
    run: (self, text) => made(self, among(text)),
  }),
  ...inferred(
    standard("decimalDigitCharacterSet", "Digits.", /\p{Nd}/u),
    standard("letterCharacterSet", "Letters and accents.", /[\p{L}\p{M}]/u),
    standard("lowercaseLetterCharacterSet", "Small letters.", /\p{Ll}/u),
    standard("uppercaseLetterCharacterSet", "Capital letters.", /[\p{Lu}\p{Lt}]/u),
    standard("alphanumericCharacterSet", "Letters, accents and numbers.", /[\p{L}\p{M}\p{N}]/u),
    standard("punctuationCharacterSet", "Punctuation.", /\p{P}/u),
    standard("symbolCharacterSet", "Symbols, such as currency signs.", /\p{S}/u),
    standard("controlCharacterSet", "Control and formatting characters.", /[\p{Cc}\p{Cf}]/u),
    standard("nonBaseCharacterSet", "Accents and other combining marks.", /\p{M}/u),
    standard("URLQueryAllowedCharacterSet", "What may follow the `?` of a URL.", /[\w!$&'()*+,\-./:;=?@~]/),
    standard("URLPathAllowedCharacterSet", "What the path of a URL may hold.", /[\w!$&'()*+,\-./:=@~]/),
    classMethod({
      selector: "characterSetWithRange:",
      params: [param.range("codes")],
      returns: instanceOfReceiver,
      doc: "The characters whose codes lie in a range.",
      run: (self, { location, length }) =>
        made(self, (character) => {
          const code = character.codePointAt(0) ?? 0;
          return code >= location && code < location + length;
        }),
    }),
  ),
];

const methods = (): MethodDefinition[] => [
  method({
    selector: "invertedSet",
    returns: instanceOf("NSCharacterSet"),
    doc: "All the other characters.",
    example:
      "('(555) 01' componentsSeparatedByCharactersInSet:NSCharacterSet decimalDigitCharacterSet invertedSet) componentsJoinedByString:'' → '55501'",
    run: ({ has }) => new FSCharacterSet((character) => !has(character)),
  }),
  method({
    selector: "characterIsMember:",
    params: [param.integer("code", 0, 0xffff)],
    returns: BOOLEAN,
    doc: "Whether the set holds the character with this code.",
    run: ({ has }, code) => has(String.fromCharCode(code)),
  }),
  method({
    selector: "mutableCopy",
    returns: instanceOf("NSMutableCharacterSet"),
    doc: "A copy that can be changed.",
    run: ({ has }) => new FSCharacterSet(has, true),
  }),
];

function combine(
  set: FSCharacterSet,
  other: Membership,
  keep: (mine: boolean, theirs: boolean) => boolean,
): void {
  const { has } = set;
  set.has = (character): boolean => keep(has(character), other(character));
}

const mutableMethods = (): MethodDefinition[] => [
  command({
    selector: "addCharactersInString:",
    params: [param.string("characters")],
    doc: "Adds the characters of a string.",
    run: (self, text) => combine(self, among(text), (mine, theirs) => mine || theirs),
  }),
  command({
    selector: "removeCharactersInString:",
    params: [param.string("characters")],
    doc: "Removes the characters of a string.",
    run: (self, text) => combine(self, among(text), (mine, theirs) => mine && !theirs),
  }),
  command({
    selector: "formUnionWithCharacterSet:",
    params: [characterSet("other")],
    doc: "Adds the characters of another set.",
    run: (self, other) => combine(self, other.has, (mine, theirs) => mine || theirs),
  }),
  command({
    selector: "formIntersectionWithCharacterSet:",
    params: [characterSet("other")],
    doc: "Keeps only the characters that another set has too.",
    run: (self, other) => combine(self, other.has, (mine, theirs) => mine && theirs),
  }),
  command({
    selector: "invert",
    doc: "Swaps the set's characters for all the others.",
    run: (self) => combine(self, self.has, (mine) => !mine),
  }),
];

export const CHARACTER_SETS: readonly ClassPart[] = [
  {
    name: "NSCharacterSet",
    origin: "Foundation",
    doc: "A set of characters, for trimming and splitting strings.",
    create: () => new FSCharacterSet(() => false),
    classMethods,
    methods: () => inferred(...methods()),
  },
  {
    name: "NSMutableCharacterSet",
    superclass: "NSCharacterSet",
    origin: "Foundation",
    basis: "inferred",
    doc: "A set of characters that can be changed.",
    create: () => new FSCharacterSet(() => false, true),
    methods: mutableMethods,
  },
];
