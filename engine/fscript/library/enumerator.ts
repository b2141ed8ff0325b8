import { arrayOf, UNKNOWN } from "../../types";
import { methodsOf, type ClassPart } from "../table";
import { FSArray, FSObject, type Value } from "../values";

export class FSEnumerator extends FSObject {
  private next = 0;

  /** It takes over `items`. */
  constructor(private readonly items: readonly Value[]) {
    super();
  }

  get className(): string {
    return "NSEnumerator";
  }

  take(): Value {
    return this.items[this.next++] ?? null;
  }

  takeAll(): Value[] {
    const rest = this.items.slice(this.next);
    this.next = this.items.length;
    // To an enumerator, nil is the end.
    return rest.includes(null) ? rest.slice(0, rest.indexOf(null)) : rest;
  }
}

const { method } = methodsOf<FSEnumerator>();

export const ENUMERATOR_PARTS: readonly ClassPart[] = [
  {
    name: "NSEnumerator",
    origin: "Foundation",
    doc: "Hands out a collection's elements one at a time.",
    methods: () => [
      method({
        selector: "nextObject",
        returns: UNKNOWN,
        doc: "The next element, or nil at the end.",
        example: "{'a', 'b'} objectEnumerator nextObject → 'a'",
        run: (self) => self.take(),
      }),
      method({
        selector: "allObjects",
        returns: arrayOf(UNKNOWN),
        doc: "All the elements not yet handed out.",
        run: (self) => FSArray.foundation(self.takeAll()),
      }),
    ],
  },
];
