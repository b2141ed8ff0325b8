import { sortableTable } from "../../../../preview/console/browser/sortable-table";
import { counted, element } from "../../../../preview/widgets/browser/element";
import type { Answer, FromPage, Order } from "../messages";
import "./records.css";

declare const acquireVsCodeApi: () => { postMessage(message: FromPage): void };

const editor = acquireVsCodeApi();
const scenario = element("select", { "aria-label": "Scenario" });
const qualifier = element("input", {
  "aria-label": "Qualifier",
  placeholder: "Qualifier, such as name like 'A*'",
  spellcheck: "false",
});
const status = element("span", { role: "status" });
const records = element("main", { tabindex: "0" });
let order: Order | undefined;

function ask(): void {
  status.textContent = "Loading…";
  editor.postMessage({
    kind: "ask",
    question: { scenario: scenario.value, qualifier: qualifier.value, order },
  });
}

function show(answer: Answer): void {
  const { table } = answer;
  order = answer.order;
  qualifier.value = answer.qualifier;
  scenario.replaceChildren(
    ...answer.scenarios.map((name) => new Option(name, name, false, name === answer.scenario)),
  );
  if (table.problem !== undefined) {
    status.textContent = "";
    return records.replaceChildren(element("p", { class: "problem" }, table.problem));
  }
  const { columns, rows, count } = table;
  status.textContent = `${rows.length < count ? `The first ${rows.length} of ` : ""}${counted(count, "record")}`;
  const hadFocus = records.contains(document.activeElement);
  const shownOrder = order && { column: columns.indexOf(order.key), descending: order.descending };
  const sort = (chosen: { column: number; descending: boolean } | undefined): void => {
    order = chosen && { key: columns[chosen.column] ?? "", descending: chosen.descending };
    ask();
  };
  records.replaceChildren(
    count === 0
      ? element("p", {}, `No record of ${answer.entity} is here.`)
      : sortableTable(table, shownOrder, sort),
  );
  if (hadFocus) records.querySelector<HTMLElement>("[aria-sort] button")?.focus();
}

scenario.addEventListener("change", ask);
qualifier.addEventListener("change", ask);
addEventListener("message", ({ data }: MessageEvent<Answer>) => show(data));
document.body.append(element("header", {}, scenario, qualifier, status), records);
editor.postMessage({ kind: "ready" });
