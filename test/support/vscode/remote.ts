import { once } from "node:events";
import { writeFile } from "node:fs/promises";
import { createServer, type AddressInfo } from "node:net";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { createMessageConnection, type MessageConnection } from "vscode-languageserver/node";
import type { Requests } from "./remote-control";
import { until } from "./until";

/** The tests' end of the line to `remote-control.ts`. */
export class Remote {
  private connection: MessageConnection | undefined;

  // The window connects anew whenever it reloads, as it does to open another folder.
  private readonly server = createServer((socket) => {
    const connection = createMessageConnection(socket, socket);
    connection.onClose(() => {
      if (this.connection === connection) this.connection = undefined;
      connection.dispose();
    });
    connection.listen();
    this.connection = connection;
    socket.unref();
  });

  /** Puts the other end into a profile, and gives the environment that leads it here. */
  async install(profile: string) {
    const folder = path.join(profile, "extensions", "tests.remote-control-1.0.0");
    await build({
      entryPoints: [fileURLToPath(new URL("remote-control.ts", import.meta.url))],
      outfile: path.join(folder, "main.js"),
      bundle: true,
      platform: "node",
      external: ["vscode"],
    });
    const manifest = {
      publisher: "tests",
      name: "remote-control",
      version: "1.0.0",
      engines: { vscode: "^1.91.0" },
      main: "main.js",
      activationEvents: ["onStartupFinished"],
      capabilities: { untrustedWorkspaces: { supported: true } },
    };
    await writeFile(path.join(folder, "package.json"), JSON.stringify(manifest));
    await once(this.server.listen(0, "127.0.0.1"), "listening");
    return { REMOTE_CONTROL_PORT: String((this.server.address() as AddressInfo).port) };
  }

  connected() {
    return until("VS Code's extension host to start", () => this.connection, 180_000);
  }

  async call<Name extends keyof Requests>(name: Name, ...args: Parameters<Requests[Name]>) {
    const connection = await this.connected();
    return connection.sendRequest<Awaited<ReturnType<Requests[Name]>>>("call", { name, args });
  }

  close() {
    this.server.close();
  }
}
