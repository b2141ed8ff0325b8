import { FRAME_NAME, type FromPage, isFromPage, type ToPage } from "../../protocol/page-messages";
import { element } from "../../widgets/browser/element";

/**
 * The frame that holds the report, and where it has been. It keeps its own history, because a frame's
 * `history.back()` can move the whole editor when that runs in a browser.
 */
export class ReportFrame {
  readonly element = element("iframe", { name: FRAME_NAME, title: "Report", allow: "clipboard-write" });
  private port: MessagePort | undefined;
  private visited: string[] = [];
  private at = -1;
  private hasConnected = false;
  /** True while the frame shows something with no page script, such as a picture that a link led to. */
  private hasStrayed = false;

  constructor(receive: (message: FromPage) => void, onStray: () => void) {
    this.element.addEventListener("load", () => {
      this.hasStrayed = !this.hasConnected && this.at >= 0;
      this.hasConnected = false;
      if (this.hasStrayed) onStray();
    });
    addEventListener("message", ({ data, source, ports: [port] }) => {
      if (source !== this.window || data !== FRAME_NAME || !port) return;
      this.port?.close();
      this.port = port;
      [this.hasConnected, this.hasStrayed] = [true, false];
      port.onmessage = ({ data: message }: MessageEvent<unknown>): void => {
        if (!isFromPage(message)) return;
        if (message.kind === "shown") this.remember(message.url, message.how === "history");
        receive(message);
      };
    });
  }

  get window(): Window | null {
    return this.element.contentWindow;
  }

  canGo(steps: number): boolean {
    return this.visited[this.indexAfter(steps)] !== undefined;
  }

  go(steps: number): void {
    const url = this.visited[this.indexAfter(steps)];
    if (url === undefined) return;
    this.at = this.indexAfter(steps);
    this.show(url);
  }

  show(url: string): void {
    // The page says where it is, so what it says is not trusted to be a web address.
    if (/^https?:\/\//.test(url)) this.window?.location.replace(url);
  }

  send(message: ToPage): void {
    if (this.hasStrayed && message.kind === "reload") this.go(-1);
    else this.port?.postMessage(message);
  }

  private indexAfter(steps: number): number {
    return this.at + steps + (this.hasStrayed && steps < 0 ? 1 : 0);
  }

  private remember(url: string, byHistory: boolean): void {
    if (this.visited[this.at] === url) return;
    const known = byHistory ? this.visited.lastIndexOf(url) : -1;
    if (known < 0) this.visited = [...this.visited.slice(0, this.at + 1), url];
    this.at = known < 0 ? this.at + 1 : known;
  }
}
