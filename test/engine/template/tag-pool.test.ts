import fc from "fast-check";
import { expect, test } from "vitest";
import { BRACES, chooseDelimiters, parseTemplate, TagPool } from "../../../engine/template";
import { damage, EXAMPLES } from "../../support/examples";

const PAGES = EXAMPLES.flatMap(({ files }) =>
  Object.entries(files).flatMap(([name, text]) => (name.endsWith(".html") ? text : [])),
);

test("a page parsed with a pool after each edit is the page parsed afresh", () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...PAGES),
      fc.array(damage, { minLength: 1, maxLength: 4 }),
      (page, edits) => {
        const [pool, delimiters] = [new TagPool(), chooseDelimiters(page)];
        const texts = edits.reduce((all, edit) => [...all, edit(all.at(-1)!).join("")], [page]);
        for (const text of [...texts, page]) {
          const [pooled, fresh] = [{ delimiters, pool }, { delimiters }].map((options) =>
            parseTemplate(text, options),
          );
          expect(JSON.stringify(pooled)).toBe(JSON.stringify(fresh));
        }
      },
    ),
  );
});

test("only the edited tag is read again", () => {
  const pool = new TagPool();
  const before = parseTemplate("[[a]] [[b]] [[fscript c := 1]]", { pool }).tags;
  const after = parseTemplate("[[a]] [[b.name]] [[fscript c := 1]]", { pool }).tags;
  expect(after.map((tag, at) => tag === before[at])).toEqual([true, false, true]);
});

test.each([
  ["other delimiters", "[[a]]{{b}}", "[[a]]{{b}}", { delimiters: BRACES }],
  ["another ruling", "[[if not a]][[endif]]", "[[if not a]][[endif]]", { rulings: [] }],
  ["an edit after an open comment", '[[fscript "a]] b', '[[fscript "a]] b" ]]', {}],
])("nothing is kept that %s would change", (_, first, second, changes) => {
  const options = { rulings: ["logical-operators"] as const, pool: new TagPool() };
  parseTemplate(first, options);
  expect(parseTemplate(second, { ...options, ...changes })).toEqual(
    parseTemplate(second, { ...options, ...changes, pool: undefined }),
  );
});
