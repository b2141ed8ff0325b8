import { type Connection, createConnection } from "vscode-languageserver/node";

export function serveOnStandardStreams(): void {
  // Given Node streams, the library ends the process when they close or the editor's process is gone.
  serve(createConnection(process.stdin, process.stdout));
}

export function serve(connection: Connection): void {
  connection.onInitialize(() => ({ capabilities: {} }));
  connection.listen();
}
