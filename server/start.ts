import { setFlagsFromString } from "node:v8";
import { type Connection, createConnection, type ServerCapabilities } from "vscode-languageserver/node";
import { version } from "../package.json";
import { FEATURES } from "./features";
import { Session } from "./session";

export function serveOnStandardStreams(): void {
  // Each edit drops the last one's tree, and V8 would let the heap grow fourfold before it collects them.
  setFlagsFromString("--heap-growing-percent=60");
  // Given Node's streams, the library ends the process when they close or the editor's process is gone.
  serve(createConnection(process.stdin, process.stdout));
}

export function serve(connection: Connection): void {
  connection.onInitialize((params) => {
    const session = new Session(connection, params);
    const capabilities = FEATURES.map((feature) => feature(session)).reduce(combined);
    return { capabilities, serverInfo: { name: "dlreport", version } };
  });
  connection.listen();
}

function combined(some: ServerCapabilities, more: ServerCapabilities): ServerCapabilities {
  return { ...some, ...more, workspace: { ...some.workspace, ...more.workspace } };
}
