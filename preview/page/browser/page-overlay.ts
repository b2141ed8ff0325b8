import type { Failure } from "../../protocol/failure";
import type { Notice } from "../../protocol/page-messages";
import { element } from "../../widgets/browser/element";
import { Overlay } from "../../widgets/browser/overlay";
import { whenParsed } from "./page-events";

/** The overlay in a plain browser tab. It enters the document only when it first has something to say. */
export class PageOverlay {
  private readonly overlay = new Overlay();
  private holder: HTMLElement | undefined;

  constructor(private readonly stylesheet: URL) {}

  showFailure(failure: Failure | null): void {
    this.overlay.showFailure(failure);
    if (failure) this.attach();
  }

  showNotice(notice: Notice): void {
    this.overlay.showNotice(notice);
    this.attach();
  }

  /** In a shadow root, so that its styles and the report's never meet. */
  private attach(): void {
    if (this.holder) return;
    const holder = (this.holder = document.createElement("dlreport-overlay"));
    const link = element("link", { rel: "stylesheet", href: this.stylesheet.href });
    link.addEventListener("load", () => link.after(this.overlay.element));
    holder.attachShadow({ mode: "open" }).append(link);
    whenParsed(() => document.documentElement.append(holder));
  }
}
