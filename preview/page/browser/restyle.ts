import { reloadInPlace } from "./reload";

let restyled: Promise<unknown> = Promise.resolve();
let edition = 0;

/** Fetches the report's stylesheets again, without reloading the page. */
export function restyle(): Promise<unknown> {
  restyled = restyled.then(async () => {
    const links = [...document.querySelectorAll<HTMLLinkElement>('link[rel~="stylesheet" i]')];
    const importers = [...document.querySelectorAll("style")].filter((style) =>
      /@import/i.test(style.innerHTML),
    );
    // Browsers keep what a page's own <style> imports for as long as the page lives.
    if (importers.length > 0) return reloadInPlace();
    await Promise.all(links.filter((link) => link.href.startsWith(location.origin)).map(replace));
  });
  return restyled;
}

/** The old sheet stays until the new one is there, so the page is never bare. */
function replace(link: HTMLLinkElement): Promise<void> {
  const fresh = document.importNode(link);
  const url = new URL(link.href);
  url.searchParams.set("edition", String(++edition));
  fresh.href = url.href;
  return new Promise((resolve) => {
    fresh.onload = fresh.onerror = (): void => {
      link.remove();
      resolve();
    };
    if (link.disabled) resolve();
    else link.after(fresh);
  });
}
