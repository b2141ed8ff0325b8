import { createHash } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import mime from "mime/lite";
import { TextFile } from "../../engine/text/text-file";

export const HTML = "text/html; charset=utf-8";

export function answer(
  response: ServerResponse,
  status: number,
  type: string,
  body: string | Uint8Array,
): void {
  if (!response.hasHeader("Cache-Control")) response.setHeader("Cache-Control", "no-store");
  response.writeHead(status, { "Content-Type": type, "Content-Length": Buffer.byteLength(body) }).end(body);
}

export function answerText(response: ServerResponse, status: number, text: string): void {
  response.setHeader("X-Content-Type-Options", "nosniff");
  answer(response, status, "text/plain; charset=utf-8", text);
}

/** Text goes out as UTF-8, however it was saved. The browser asks each time whether its copy is still good. */
export function answerFile(response: ServerResponse, path: string, content: string | Uint8Array): void {
  const type = mime.getType(path) ?? "application/octet-stream";
  const isText = typeof content === "string" || /^text\/|json$/.test(type);
  const body = isText ? TextFile.from(path, content).text : content;
  const tag = `"${createHash("sha1").update(body).digest("base64url")}"`;
  response.setHeader("ETag", tag);
  if (!response.hasHeader("Cache-Control")) response.setHeader("Cache-Control", "no-cache");
  if (response.req.headers["if-none-match"] === tag) response.writeHead(304).end();
  else answer(response, 200, isText ? `${type}; charset=utf-8` : type, body);
}

/** True if a browser will show the answer as a page. A script that asks gets the merged text and no more. */
export function isNavigation({ headers }: IncomingMessage): boolean {
  const destination = headers["sec-fetch-dest"];
  if (typeof destination === "string") return ["document", "iframe", "frame"].includes(destination);
  return headers.accept?.includes("application/xhtml+xml") === true;
}
