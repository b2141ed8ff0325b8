import fc from "fast-check";
import { COMMANDS } from "../../../engine/template";

const piece = fc.oneof(
  fc.constantFrom("[[", "[[", "]]", "]]", " ", " ", "\n", "\r\n", "\\", "[", "]", "'", '"', "😀"),
  fc.constantFrom(
    "a",
    "b.c",
    "list",
    "do",
    "1",
    "-",
    "+",
    "==",
    "=",
    "<",
    "!",
    "(",
    ")",
    ",",
    "and",
    "not",
    "in",
    ".",
  ),
  fc.constantFrom(...COMMANDS.keys()).map((name) => `[[${name} `),
  fc.constantFrom(
    "[[if a]]",
    "[[else]]",
    "[[endif]]",
    "[[foreach a list do]]",
    "[[endforeach do]]",
    "[[endloop do]]",
  ),
);

/** Text that is dense in half-made tags. */
export const anyPage = fc.array(piece, { maxLength: 40, size: "max" }).map((pieces) => pieces.join(""));
