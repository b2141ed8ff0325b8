import { randomBytes, timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";

export type Admission =
  | { readonly refusal: 403 | 404 }
  /** `url` lies under `root`, the address at which this browser finds the host. */
  | { readonly url: URL; readonly root: string };

/** Keeps other web pages out. They can reach a loopback port, but must neither read a report nor run an action. */
export class Gate {
  private readonly secret = randomBytes(18).toString("hex");
  private forwarded: URL | undefined;

  constructor(private readonly port: number) {}

  get origin(): string {
    return `http://127.0.0.1:${this.port}`;
  }

  /** The address of everything that the host serves. */
  get root(): string {
    return this.rootUnder(this.forwarded?.href ?? this.origin);
  }

  /** Takes the address at which an editor forwards `origin`. It may add a path, which its proxy takes off again. */
  forwardAs(address: string): void {
    this.forwarded = new URL(address);
  }

  admit({ headers, url = "" }: IncomingMessage): Admission {
    const own = [new URL(this.origin), new URL(`http://localhost:${this.port}`)];
    const known = this.forwarded ? [...own, this.forwarded] : own;
    // A site whose name has been pointed at 127.0.0.1 gives itself away in Host.
    const asked = known.find(({ host }) => host === headers.host?.toLowerCase());
    const isOurOrigin = headers.origin === undefined || known.some(({ origin }) => origin === headers.origin);
    // Images and scripts send no Origin. The panel's frame is another site's too, but it only navigates.
    const isEmbedded =
      /^(cross|same)-site$/.test(String(headers["sec-fetch-site"])) &&
      headers["sec-fetch-mode"] !== "navigate";
    if (!asked || !isOurOrigin || isEmbedded) return { refusal: 403 };

    const [, secret = "", rest = ""] = /^\/([^/?]*)(.*)$/s.exec(url) ?? [];
    const [given, expected] = [Buffer.from(secret), Buffer.from(this.secret)];
    if (given.length !== expected.length || !timingSafeEqual(given, expected)) return { refusal: 404 };
    const root = this.forwarded ? this.root : this.rootUnder(asked.origin);
    return { url: new URL(root + (rest.startsWith("/") ? rest : `/${rest}`)), root };
  }

  private rootUnder(base: string): string {
    return `${base.replace(/\/$/, "")}/${this.secret}`;
  }
}
