import { loadScenario } from "../../engine/daylite/scenario";
import { withBuffers } from "../../engine/buffers";
import { fromJson } from "../../engine/fscript/values";
import { renderPage } from "../../engine/report";
import { race, type Measure } from "./harness";
import { peers } from "./peers";

const rows = Array.from({ length: 10_000 }, (_, id) => ({
  id,
  name: `Person ${id}`,
  city: `City ${id % 97}`,
  total: (id * 7919) % 10_007,
}));

/** One table in each language. None escapes HTML, since Daylite does not. */
function table(open: string, field: (key: string) => string, condition: string, close: string) {
  const cells = ["id", "name", "city", "total"].map((key) => `<td>${field(key)}</td>`).join("");
  return `<table>${open}<tr>${cells}<td>${condition}</td></tr>\n${close}</table>`;
}

function ours() {
  const page = table(
    "[[foreach r rows do]]",
    (key) => `[[r.${key}]]`,
    "[[if r.total > 5000]]large[[endif]]",
    "[[endforeach do]]",
  );
  const files = withBuffers(
    { read: () => undefined, list: () => undefined },
    new Map([["/Table.html", page]]),
  );
  const request = {
    files,
    scenario: loadScenario({ files, data: "empty" }),
    variables: new Map([["rows", fromJson(rows)]]),
  };
  // The engine keeps the compiled page from the first warm-up round on.
  return () => renderPage(request, "/Table.html").output;
}

export const measure: Measure = async () => {
  const require = await peers();
  const [nunjucks, handlebars, { Liquid }] = ["nunjucks", "handlebars", "liquidjs"].map((name) =>
    require(name),
  );
  const jinjaLike = table(
    "{% for r in rows %}",
    (key) => `{{ r.${key} }}`,
    "{% if r.total > 5000 %}large{% endif %}",
    "{% endfor %}",
  );
  const inNunjucks = nunjucks.compile(jinjaLike, new nunjucks.Environment(null, { autoescape: false }));
  handlebars.registerHelper("above", (a: number, b: number) => a > b);
  const inHandlebars = handlebars.compile(
    table("{{#each rows}}", (key) => `{{${key}}}`, "{{#if (above total 5000)}}large{{/if}}", "{{/each}}"),
    { noEscape: true, ignoreStandalone: true },
  );
  const liquid = new Liquid();
  const inLiquid = liquid.parse(jinjaLike);
  const cells = rows.map(({ id, name, city, total }) => [id, name, city, total, total > 5000 ? "large" : ""]);

  return race({
    work: "Template: a table of 10,000 rows",
    ours: ours(),
    rivals: {
      Nunjucks: () => inNunjucks.render({ rows }),
      Handlebars: () => inHandlebars({ rows }),
      LiquidJS: () => liquid.renderSync(inLiquid, { rows }),
    },
    expected: `<table>${cells.map((row) => `<tr><td>${row.join("</td><td>")}</td></tr>\n`).join("")}</table>`,
    atMost: 0.5,
  });
};
