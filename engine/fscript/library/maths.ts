import { NUMBER } from "../../types";
import { fail } from "../runtime";
import { methodsOf, type MethodDefinition } from "../table";
import { formatNumber, type FSNumber } from "../values";

const { method } = methodsOf<FSNumber>();

type Domain = readonly [wording: string, isOutside: (x: number) => boolean];

const POSITIVE: Domain = ["more than 0", (x): boolean => x <= 0];
const UNIT: Domain = ["from -1 to 1", (x): boolean => Math.abs(x) > 1];

const FUNCTIONS: readonly (readonly [
  selector: string,
  doc: string,
  apply: (x: number) => number,
  domain?: Domain,
])[] = [
  ["abs", "The number without its sign.", Math.abs],
  ["negated", "The number with the opposite sign.", (x): number => -x],
  ["sign", "-1, 0 or 1.", (x): number => Math.sign(x) + 0],
  ["floor", "Rounded down. `(x + 0.5) floor` rounds to the nearest.", Math.floor],
  ["ceiling", "Rounded up.", Math.ceil],
  ["truncated", "Rounded toward zero.", Math.trunc],
  ["integerPart", "The part before the point.", Math.trunc],
  [
    "fractionPart",
    "The part after the point, with the number's sign.",
    (x): number => (Math.abs(x) === Infinity ? 0 : x % 1),
  ],
  ["sqrt", "The square root.", Math.sqrt, ["0 or more", (x): boolean => x < 0]],
  ["ln", "The natural logarithm.", Math.log, POSITIVE],
  ["log", "The logarithm to base 10.", Math.log10, POSITIVE],
  ["exp", "e to this power.", Math.exp],
  ["erf", "The error function.", erf],
  ["erfc", "The complementary error function.", erfc],
  ["sin", "The sine of an angle in radians.", Math.sin],
  ["cos", "The cosine of an angle in radians.", Math.cos],
  ["tan", "The tangent of an angle in radians.", Math.tan],
  ["sinh", "The hyperbolic sine.", Math.sinh],
  ["cosh", "The hyperbolic cosine.", Math.cosh],
  ["tanh", "The hyperbolic tangent.", Math.tanh],
  ["arcSin", "The inverse sine, in radians.", Math.asin, UNIT],
  ["arcCos", "The inverse cosine, in radians.", Math.acos, UNIT],
  ["arcTan", "The inverse tangent, in radians.", Math.atan],
  ["arcSinh", "The inverse hyperbolic sine.", Math.asinh],
  ["arcCosh", "The inverse hyperbolic cosine.", Math.acosh, ["1 or more", (x): boolean => x < 1]],
  [
    "arcTanh",
    "The inverse hyperbolic tangent.",
    Math.atanh,
    ["strictly between -1 and 1", (x): boolean => Math.abs(x) >= 1],
  ],
];

export function mathsMethods(): MethodDefinition[] {
  return FUNCTIONS.map(([selector, doc, apply, domain]) =>
    method({
      selector,
      doc,
      returns: NUMBER,
      run: ({ value }) =>
        domain?.[1](value)
          ? fail(`"${selector}" needs a number that is ${domain[0]}, not ${formatNumber(value)}.`)
          : apply(value),
    }),
  );
}

/** JavaScript has no error function. Near zero its series converges fast; further out, the continued fraction does. */
function erf(x: number): number {
  if (Math.abs(x) >= 1) return Math.sign(x) * (1 - erfc(Math.abs(x)));
  let tail = 0;
  for (let n = 25; n > 0; n--) tail = ((-x * x) / n) * (1 / (2 * n + 1) + tail);
  return x * (1 + tail) * 1.1283791670955126;
}

function erfc(x: number): number {
  if (x < 1) return 1 - erf(x);
  let fraction = x;
  for (let n = 400; n > 0; n--) fraction = x + n / 2 / fraction;
  return (Math.exp(-x * x) / fraction) * 0.5641895835477563;
}
