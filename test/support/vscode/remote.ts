import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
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

  /** Gives the environment that leads the other end here. */
  async listen() {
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
