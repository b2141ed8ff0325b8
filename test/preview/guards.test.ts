import { symlinkSync } from "node:fs";
import { request } from "node:http";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { Workbench } from "../../preview/host/workbench";
import type { SourceLink } from "../../preview/inspection/source-link";
import { isFromPage } from "../../preview/protocol/page-messages";
import { writeTree } from "../support/files";
import { addNote, COUNT_NOTES, type Host, hostFor } from "./support";

const REPORT = {
  "Main.html": COUNT_NOTES,
  "Add.html": addNote("'x'"),
  "mocks/default.mock.json": '{"version":1,"extends":"empty"}',
  "a.txt": "inside",
};

/** Sends the path and headers exactly as given, which `fetch` will not. It connects to the host alone. */
function send({ preview }: Host, path: string, headers: Record<string, string> = {}) {
  const { hostname, port } = new URL(preview.gate.origin);
  return new Promise<{ status?: number; body: string }>((resolve, reject) => {
    request({ hostname, port, path, headers }, async (answer) =>
      resolve({ status: answer.statusCode, body: await text(answer) }),
    )
      .on("error", reject)
      .end();
  });
}

const secretOf = (host: Host) => new URL(host.preview.gate.root).pathname;

test("the host is on loopback, under a long path that differs each time", async () => {
  const [one, other] = [await hostFor(REPORT), await hostFor(REPORT)];
  expect(one.preview.gate.root).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\da-f]{36}$/);
  expect(secretOf(one)).not.toBe(secretOf(other));
  for (const path of ["/", "/report/add", `${secretOf(other)}/report/add`, `${secretOf(one)}x/report/add`]) {
    expect(await send(one, path)).toEqual({ status: 404, body: "This is not the preview's address." });
  }
  expect(await one.get("report/main")).toBe("0");
});

test.each<Record<string, string>>([
  { Host: "other.invalid" },
  { Origin: "http://other.invalid" },
  { Origin: "null" },
  { "Sec-Fetch-Site": "cross-site", "Sec-Fetch-Mode": "no-cors" },
  { "Sec-Fetch-Site": "same-site", "Sec-Fetch-Mode": "no-cors" },
])("a request with %o runs nothing, though it knows the path", async (headers) => {
  const host = await hostFor(REPORT);
  expect((await send(host, `${secretOf(host)}/report/add`, headers)).status).toBe(403);
  expect(await host.get("report/main")).toBe("0");
});

test("the editor's forwarded address is let in, and is the one that pages get", async () => {
  const host = await hostFor({ "Main.html": "[[baseURL]] [[resources]] [[framework]]" });
  const headers = { Host: "editor.invalid", Origin: "https://editor.invalid" };
  const path = `${secretOf(host)}/report/main`;
  expect((await send(host, path, headers)).status).toBe(403);
  const root = `https://editor.invalid/proxy/1234${secretOf(host)}`;
  host.preview.gate.forwardAs("https://editor.invalid/proxy/1234/");
  expect((await send(host, path, headers)).body).toBe(`${root}/report ${root}/resources ${root}/framework`);
});

test("no dots, encodings or links lead out of the wrapper", async () => {
  const host = await hostFor(REPORT);
  writeTree(`${host.folder}/..`, { "outside.txt": "private", "Test.dl4wreport2/near.txt": "private" });
  symlinkSync(`${host.folder}/../outside.txt`, `${host.folder}/link.txt`);
  symlinkSync(`${host.folder}2`, `${host.folder}/folder`, "junction");
  symlinkSync(`${host.folder}/a.txt`, `${host.folder}/alias.txt`);
  const names = [
    "../outside.txt",
    "%2e%2e/outside.txt",
    "..%2foutside.txt",
    "%252e%252e%252foutside.txt",
    "..%5coutside.txt",
    "mocks/..%2f..%2foutside.txt",
  ];
  names.push(
    encodeURIComponent(`${host.folder}/../outside.txt`),
    "a.txt%00",
    "link.txt",
    "LINK.txt",
    "folder/near.txt",
  );
  for (const route of ["resources", "framework", "preview", "report"]) {
    for (const name of names) {
      const { status, body } = await send(host, `${secretOf(host)}/${route}/${name}`);
      expect([route, name, status, body.includes("private")]).toEqual([route, name, 404, false]);
    }
  }
  expect(await host.get("resources/alias.txt")).toBe("inside");
});

test("the secret is not passed on to other sites", async () => {
  const answer = await fetch((await hostFor(REPORT)).url("report/main"));
  expect(answer.headers.get("Referrer-Policy")).toBe("same-origin");
  expect(answer.headers.has("Access-Control-Allow-Origin")).toBe(false);
});

test("only well-formed messages count as the page's", () => {
  expect(isFromPage({ kind: "picked", point: { element: 3, text: null } })).toBe(true);
  const wrong = [null, "shown", { kind: "reveal" }, { kind: "constructor" }, { kind: "leaving", url: 7 }];
  expect([...wrong, { kind: "picked", point: { element: -1, text: null } }].filter(isFromPage)).toEqual([]);
});

test("no message opens a file outside the wrapper", async () => {
  const { preview, folder } = await hostFor(REPORT);
  const opened: string[] = [];
  const reveal = ({ path }: SourceLink) => void opened.push(path);
  const workbench = new Workbench(preview, () => {}, { reveal, viewHtml() {}, openInBrowser() {} });
  writeTree(`${folder}/..`, { "outside.txt": "private" });
  symlinkSync(`${folder}/../outside.txt`, `${folder}/link.txt`);
  const asking = (path: string) => ({
    kind: "reveal",
    link: { path, line: 0, character: 0, endLine: 0, endCharacter: 0 },
  });
  for (const path of [`${folder}/../outside.txt`, `${folder}2/x.txt`, `${folder}/link.txt`])
    workbench.receive(asking(path));
  workbench.receive({ kind: "page", message: asking(`${folder}/a.txt`) });
  workbench.receive(asking(`${folder}/Main.html`));
  expect(opened).toEqual([`${folder}/Main.html`]);
  workbench.dispose();
});
