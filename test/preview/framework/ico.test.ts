import path from "node:path";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { launchBrowser } from "../../support/browser";
import { ROOT } from "../../support/files";

let browser: Browser;
let page: Page;

beforeAll(async () => {
  browser = await launchBrowser();
  page = await browser.newPage();
  for (const name of ["jquery.js", "raphael.js", "ico.js"]) {
    await page.addScriptTag({ path: path.join(ROOT, "dist/framework", name) });
  }
});
afterAll(() => browser.close());

/** Runs a line of a report's JavaScript, in which `chart` is an empty 400 by 200 element. */
async function draw(script: string) {
  await page.evaluate(
    `document.body.innerHTML = '<div id="chart" style="width: 400px; height: 200px"></div>'`,
  );
  await page.evaluate(`void (${script})`);
}

function parts(part: string) {
  return page.locator(`.ico-${part}`).evaluateAll((shapes: SVGGraphicsElement[]) =>
    shapes.map((shape) => {
      const { x, y, width, height } = shape.getBBox();
      const [fill, stroke, d] = ["fill", "stroke", "d"].map((name) => shape.getAttribute(name));
      return { x, y, width, height, fill, stroke, d, text: shape.textContent };
    }),
  );
}

const texts = async (part: string) => (await parts(part)).map(({ text }) => text);
const leftToRight = async (part: string) => (await parts(part)).sort((a, b) => a.x - b.x);

describe("bar graphs", () => {
  test("groups have a colour per position, heights in proportion, and labels", async () => {
    await draw(`new Ico.BarGraph(chart, [[10, 5], [20, 0]], {
      labels: ["<b>A</b>", "B"], colours: ["#ff0000", "#0000ff"], bar_labels: true, grid: true, grid_colour: "#eeeeee" })`);
    const bars = await leftToRight("bar");
    expect(bars.map(({ fill }) => fill)).toEqual(["#ff0000", "#0000ff", "#ff0000", "#0000ff"]);
    expect(bars.map(({ height }) => Math.round((height / bars[2]!.height) * 20))).toEqual([10, 5, 20, 0]);
    expect((await leftToRight("bar-label")).map(({ text }) => text)).toEqual(["10", "5", "20", "0"]);
    expect(await texts("label")).toEqual(["<b>A</b>", "B"]);
    expect((await parts("grid")).map(({ stroke }) => stroke)).toEqual(Array(5).fill("#eeeeee"));
  });

  test("a negative bar hangs from zero", async () => {
    await draw(`new Ico.BarGraph(chart, [4, -2])`);
    const [up, down] = await parts("bar");
    expect(down!.y).toBeCloseTo(up!.y + up!.height);
    expect(down!.height * 2).toBeCloseTo(up!.height);
  });

  test.each([
    ["bar_size: 12", 12],
    ["max_bar_size: 30", 30],
    ["bar_padding: 99, show_vertical_labels: false", 100],
  ])("%s sets the width", async (option, width) => {
    await draw(`new Ico.BarGraph(chart, [1, 2], { ${option} })`);
    expect((await parts("bar"))[0]!.width).toBeCloseTo(width);
  });

  test("one bar is highlighted, and a line lies over them", async () => {
    await draw(
      `new Ico.BarGraph($("#chart"), [1, 2], { colour: "#111111", highlight_colours: { 1: "#222222" }, line: [9, 3] })`,
    );
    const [bars, [line]] = [await parts("bar"), await parts("line")];
    expect(bars.map(({ fill }) => fill)).toEqual(["#111111", "#222222"]);
    expect(line!.y).toBeLessThan(bars[1]!.y);
  });

  test("horizontal bars grow to the right", async () => {
    await draw(`new Ico.HorizontalBarGraph(chart, [1, 3], { labels: ["a", "b"] })`);
    const [short, long] = await parts("bar");
    expect(long!.x).toBe(short!.x);
    expect(long!.width).toBeCloseTo(short!.width * 3);
    expect(long!.y).toBeGreaterThan(short!.y);
  });

  test("an empty array throws, as Ico does", async () => {
    await expect(draw(`new Ico.BarGraph(chart, [])`)).rejects.toThrow("empty array");
  });
});

describe("line graphs", () => {
  test("named series take their colours, markers and a mean line", async () => {
    await draw(`new Ico.LineGraph(chart, { a: [1, 2, 3], b: [3, 2, 1] }, {
      colours: { b: "#0000ff", a: "#ff0000" }, markers: "circle", marker_size: 4, meanline: true })`);
    expect((await parts("line")).map(({ stroke }) => stroke)).toEqual(["#ff0000", "#0000ff"]);
    const markers = await parts("marker");
    expect(markers.map(({ width }) => Math.round(width))).toEqual(Array(6).fill(8));
    expect((await parts("mean"))[0]!.y).toBeCloseTo(markers[1]!.y + 4);
    expect(await texts("label")).toEqual(["1", "2", "3"]);
  });

  test("no stroke gives a scatter plot, and no curve straight lines", async () => {
    await draw(`new Ico.LineGraph(chart, [1, 2], { stroke_width: 0 })`);
    expect([(await parts("line")).length, (await parts("marker")).length]).toEqual([0, 2]);
    await draw(
      `new Ico.LineGraph(chart, [1, 2], { curve_amount: 0, plot_padding: 30, show_vertical_labels: false })`,
    );
    expect((await parts("line"))[0]!.d).toMatch(/^M31,[^C]+L/);
  });
});

test.each([
  ["label_step: 25", ["0", "25", "50"]],
  ["start_value: 10, label_step: 20", ["10", "30", "50"]],
  ["label_count: 1", ["0", "50"]],
  ["show_vertical_labels: false", []],
])("%s sets the value axis", async (option, expected) => {
  await draw(`new Ico.BarGraph(chart, [20, 45], { ${option} })`);
  expect(await texts("value-label")).toEqual(expected);
});

test("size, colours and fonts follow the options, and drawing can wait", async () => {
  await draw(`window.graph = new Ico.BarGraph(chart, [1], { draw: false, width: 120, height: 90, y_padding_top: 33,
    background_colour: "#010203", font_size: 14, label_colour: "#040506", show_horizontal_labels: false })`);
  expect(await parts("bar")).toEqual([]);
  await page.evaluate("graph.draw()");
  expect(await page.locator("svg").boundingBox()).toMatchObject({ width: 120, height: 90 });
  expect(await page.locator("svg").getAttribute("style")).toContain("#010203");
  expect(await page.locator("text").first().getAttribute("font-size")).toBe("14px");
  expect(await parts("value-label")).toMatchObject([{ fill: "#040506" }, { fill: "#040506" }]);
  expect([await texts("label"), (await parts("bar"))[0]!.y]).toEqual([[], 33]);
});

test("sparklines highlight a point, and shade a range", async () => {
  await draw(
    `new Ico.SparkLine(chart, [0, 10, 5], { highlight: { colour: "#00ff00" }, acceptable_range: [0, 5] })`,
  );
  expect(await parts("marker")).toMatchObject([{ fill: "#00ff00", x: 396, y: 98 }]);
  expect(await parts("range")).toMatchObject([{ y: 100, height: 98 }]);
  await draw(`new Ico.SparkBar(chart, [1, 2], { highlight: { colour: "#00ff00", index: 0 } })`);
  expect((await parts("bar")).map(({ fill }) => fill)).toEqual(["#00ff00", "#003366"]);
});
