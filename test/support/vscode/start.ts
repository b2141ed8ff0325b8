import { cp } from "node:fs/promises";
import path from "node:path";
import { startCodeServer, workbenchAddress } from "../../../scripts/vscode/code-server";
import { launchBrowser } from "../browser";
import { Editor } from "./editor";
import { installExtensions } from "./extensions";
import { Remote } from "./remote";
import { makeScratch, type Scene } from "./scratch";
import { PATIENCE } from "./until";

export interface Options extends Scene {
  /** The folder of the workspace to open, where that is not the whole of it. */
  readonly root?: string;
  /** Start in Restricted Mode. */
  readonly restricted?: boolean;
  /** Reach local servers directly, from another site, as the desktop's panels do. Otherwise they are forwarded. */
  readonly direct?: boolean;
}

/** The workbench parses its forwarding address before it has filled in the port, and would refuse ours. */
const ACCEPT_PORT_PLACEHOLDER = `if (self === top) URL = new Proxy(URL, {
  construct: (Url, [address, ...base]) => new Url(String(address).replace(":{{port}}", ":0"), ...base),
})`;

/** A real VS Code on a scratch workspace, with what is in `dist/` packaged and installed. */
export function realVSCode(options: Options = {}) {
  const remote = new Remote();
  const editor = new Editor(remote);
  const cleanUps: (() => unknown)[] = [() => remote.close()];

  async function start(installedProfile?: string) {
    const { root, workspace, profile, remove } = await makeScratch(options);
    cleanUps.push(remove);
    if (installedProfile === undefined) await installExtensions(profile);
    else
      await cp(path.join(installedProfile, "extensions"), path.join(profile, "extensions"), {
        recursive: true,
      });
    const env = {
      ...(await remote.listen()),
      XDG_RUNTIME_DIR: root,
      VSCODE_PROXY_URI: options.direct ? "http://localhost:{{port}}/" : undefined,
    };
    const server = await startCodeServer({ profile, env, restricted: options.restricted });
    cleanUps.push(server.stop);
    const browser = await launchBrowser();
    cleanUps.push(() => browser.close());

    const page = await browser.newPage({ viewport: { width: 1400, height: 860 } });
    page.setDefaultTimeout(PATIENCE);
    if (options.direct) await page.addInitScript(ACCEPT_PORT_PLACEHOLDER);
    editor.attach(page, workspace);
    await page.goto(workbenchAddress(server.origin, path.join(workspace, options.root ?? "")));
    await remote.connected();
  }

  async function stop() {
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
  }

  return { editor, start, stop };
}
