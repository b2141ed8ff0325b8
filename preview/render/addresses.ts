import type { Argument } from "../protocol/panel-messages";
import type { Address } from "./job";

/** The folders under the host's root. The last holds the preview's own files and channels. */
export const ROUTES = {
  actions: "report",
  resources: "resources",
  framework: "framework",
  own: "preview",
} as const;

export function actionUrl({ root, action, arguments: given }: Address): string {
  return `${root}/${ROUTES.actions}/${encodeURIComponent(action)}${queryOf(given)}`;
}

/** Such as `people?keywordID=3`, for people to read. */
export function addressLabel({ action, arguments: given }: Address): string {
  return action + given.map(({ name, value }, at) => `${at === 0 ? "?" : "&"}${name}=${value}`).join("");
}

/** The route that `url` takes under `root`, and the rest of its path, decoded once. */
export function routeOf(
  url: URL,
  root: string,
): { readonly route: string; readonly name: string } | undefined {
  const prefix = `${root}/`;
  const address = url.origin + url.pathname;
  if (!address.startsWith(prefix)) return undefined;
  const [route = "", ...rest] = address.slice(prefix.length).split("/");
  return { route, name: percentDecoded(rest.filter((part) => part !== "").join("/")) };
}

export function addressOf(url: URL, root: string): Address | undefined {
  const found = routeOf(url, root);
  if (found?.route !== ROUTES.actions) return undefined;
  const pairs = url.search.slice(1).split("&");
  return { root, action: found.name, arguments: pairs.filter((pair) => pair !== "").map(argumentOf) };
}

function queryOf(given: readonly Argument[]): string {
  const pairs = given.map(({ name, value }) => `${encoded(name)}=${encoded(value)}`);
  return pairs.length > 0 ? `?${pairs.join("&")}` : "";
}

/** By way of bytes, which mends the half of an emoji that `encodeURIComponent` would throw on. */
function encoded(text: string): string {
  return encodeURIComponent(Buffer.from(text).toString());
}

/** Daylite is known only to undo percent signs, so `+` stays a plus. */
function argumentOf(pair: string): Argument {
  const [name = "", ...value] = pair.split("=");
  return { name: percentDecoded(name), value: percentDecoded(value.join("=")) };
}

/** A percent sign that starts no escape stays as it is. */
function percentDecoded(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll("%", ""), "hex").toString());
}
