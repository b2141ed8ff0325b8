import type { Colours, Role } from "./formats/text-line";
import type { Structure } from "./structure";

/** KosmicTask's keys, in the order in which they are shown. A dictionary's own keys follow its data. */
const ROLES = ["name", "data", undefined, "file", "info", "error", "style"] as const;

/** `error` for `kosmicError`, in any letter case. */
export function roleOf(key: string): Role | undefined {
  const word = /^kosmic(\w+)$/i.exec(key)?.[1]?.toLowerCase();
  return word === undefined ? undefined : ROLES.find((role) => role === word);
}

export function inDisplayOrder(map: Map<string, Structure>): Map<string, Structure> {
  const rank = ([key]: [string, Structure]): number => ROLES.indexOf(roleOf(key));
  return [...map.keys()].some(roleOf) ? new Map([...map].sort((a, b) => rank(a) - rank(b))) : map;
}

/** What a dictionary itself holds under a key. */
export function partOf(structure: Structure, role: Role): Structure | undefined {
  return structure instanceof Map ? [...structure].find(([key]) => roleOf(key) === role)?.[1] : undefined;
}

/** What any dictionary in the result holds under a key, however deep. */
export function partsWithin(structure: Structure, role: Role): Structure[] {
  if (Array.isArray(structure)) return structure.flatMap((item) => partsWithin(item, role));
  if (!(structure instanceof Map)) return [];
  return [...structure].flatMap(([key, item]) =>
    roleOf(key) === role && item !== null ? [item] : partsWithin(item, role),
  );
}

const COLOUR = /^(#[\da-f]{3,8}|[a-z]{3,25}|(rgb|hsl)a?\([\d\s.,%/]{1,60}\))$/;
const PROPERTIES = new Map<string, keyof Colours>([
  ["color", "color"],
  ["background-color", "background"],
  ["background", "background"],
]);

/** The colours that a `kosmicStyle` gives. All else in it is dropped, so that it can load, move and hide nothing. */
export function coloursIn(style: Structure | undefined): Colours {
  const declarations = typeof style === "string" ? style.toLowerCase().split(";") : [];
  return Object.fromEntries(
    declarations.flatMap((declaration) => {
      const [name = "", value = "", more] = declaration.split(":").map((part) => part.trim());
      const property = PROPERTIES.get(name);
      return property && more === undefined && COLOUR.test(value) ? [[property, value]] : [];
    }),
  );
}
