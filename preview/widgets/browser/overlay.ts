import { linkLabel, type SourceLink } from "../../inspection/source-link";
import type { Failure } from "../../protocol/failure";
import type { Notice } from "../../protocol/page-messages";
import { button, element } from "./element";

const NOTICE_MS = 8000;

/** Errors and notices that float over a page. The panel and a plain browser tab show the same ones. */
export class Overlay {
  private readonly failures = element("div", { class: "failures", role: "alert" });
  private readonly notices = element("div", { class: "notices", role: "status" });
  readonly element = element("div", { class: "overlay" }, this.failures, this.notices);
  private noticeTimer: number | undefined;

  /** @param reveal Goes to the source, where there is an editor to go to. */
  constructor(private readonly reveal?: (link: SourceLink) => void) {}

  /** @param remedy Something that the author can do about it on the spot. */
  showFailure(failure: Failure | null, remedy?: HTMLElement): void {
    this.failures.replaceChildren(...(failure ? [this.card(failure, remedy)] : []));
  }

  showNotice({ text, link }: Notice): void {
    const anchor =
      link &&
      element("a", { class: "link", href: link.url, target: "_blank", rel: "noreferrer" }, link.label);
    const card = element("div", { class: "card notice" }, element("span", {}, text), anchor);
    card.append(dismissButton(card));
    this.notices.replaceChildren(card);
    clearTimeout(this.noticeTimer);
    this.noticeTimer = setTimeout(() => card.remove(), NOTICE_MS);
  }

  private card({ title, message, link, excerpt, chain = [] }: Failure, remedy?: HTMLElement): HTMLElement {
    const card = element("section", { class: "card failure" });
    const code =
      excerpt && element("pre", {}, excerpt.before, element("mark", {}, excerpt.marked), excerpt.after);
    const steps = chain.map((step) => element("li", {}, `${step.label} `, this.place(step.link)));
    card.append(
      element("header", {}, element("strong", {}, title), link && this.place(link), dismissButton(card)),
      element(
        "div",
        { class: "cause" },
        element("p", {}, message),
        code,
        steps.length > 0 && element("ol", {}, ...steps),
        remedy,
      ),
    );
    const { reveal } = this;
    if (code && link && reveal) {
      code.classList.add("goes-to-source");
      code.addEventListener("click", () => reveal(link));
    }
    return card;
  }

  private place(link: SourceLink): HTMLElement {
    const { reveal } = this;
    const label = `${linkLabel(link)}:${link.character + 1}`;
    return reveal
      ? button({ class: "link", title: "Go to source" }, () => reveal(link), label)
      : element("span", { title: link.path }, label);
  }
}

function dismissButton(card: HTMLElement): HTMLElement {
  return button({ class: "dismiss", title: "Dismiss", "aria-label": "Dismiss" }, () => card.remove(), "×");
}
