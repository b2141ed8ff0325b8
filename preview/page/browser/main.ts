import { FRAME_NAME, type FromPage, type PageSetup, type ToPage } from "../../protocol/page-messages";
import { connectToHost, connectToPanel, type Send, connectionOfParent, shareWithFrames } from "./connection";
import { forwardConsole } from "./console";
import { replaceDialogs } from "./dialogs";
import { Highlighter } from "./highlighter";
import { forwardKeys, supplyEditingKeys } from "./keys";
import { catchLeavingLinks } from "./links";
import { reportLoadRequests } from "./load-requests";
import { PageOverlay } from "./page-overlay";
import { Picker } from "./picker";
import { PrintView } from "./print-view";
import { reloadInPlace, restoreScroll } from "./reload";
import { restyle } from "./restyle";
import { Stamps } from "./stamps";
import "./page.css";

// This runs before any script of the report's, and leaves nothing of itself in the document.
const script = document.currentScript;
if (script instanceof HTMLScriptElement) {
  script.remove();
  // The host wrote it.
  start(JSON.parse(script.dataset.setup ?? "") as PageSetup, new URL(script.src));
}

function start(setup: PageSetup, scriptUrl: URL): void {
  const stamps = new Stamps();
  const overlay = new PageOverlay(new URL("page.css", scriptUrl));
  const parentPage = connectionOfParent();
  const inPanel = parentPage ? parentPage.inPanel : window.name === FRAME_NAME;
  const send =
    parentPage?.send ?? (inPanel ? startInPanel(setup, stamps) : startInTab(setup, scriptUrl, overlay));
  // The panel shows the failure of its own page's run, with a way to the source.
  const panelShowsIt = inPanel && !parentPage && setup.run !== null;
  if (setup.failure && !panelShowsIt) overlay.showFailure(setup.failure);
  shareWithFrames({ send, inPanel });
  catchLeavingLinks(send, inPanel);
  reportLoadRequests(send, !parentPage);
  if (!parentPage) restoreScroll();
  if (inPanel) {
    forwardConsole(send, scriptUrl);
    replaceDialogs(send);
    supplyEditingKeys();
  }
}

function startInPanel(setup: PageSetup, stamps: Stamps): Send {
  const highlighter = new Highlighter(stamps);
  const printView = new PrintView();
  const send = connectToPanel((message: ToPage) => {
    if (message.kind === "reload") reloadInPlace();
    if (message.kind === "restyle") void restyle().then(() => printView.apply());
    if (message.kind === "highlight") highlighter.show(message.parts, message.reveal);
    if (message.kind === "view") {
      printView.show(message.print);
      picker.inspect(message.inspect);
    }
  });
  const picker = new Picker(stamps, send);
  forwardKeys(send);
  send(shown(setup));
  return send;
}

function startInTab(setup: PageSetup, scriptUrl: URL, overlay: PageOverlay): Send {
  return connectToHost(new URL("page-channel", scriptUrl), shown(setup), (message) => {
    if (message.kind === "reload") reloadInPlace();
    if (message.kind === "restyle") void restyle();
    if (message.kind === "failure") overlay.showFailure(message.failure);
    if (message.kind === "notice") overlay.showNotice(message.notice);
  });
}

function shown({ run }: PageSetup): FromPage {
  const [entry] = performance.getEntriesByType("navigation");
  const byHistory = entry instanceof PerformanceNavigationTiming && entry.type === "back_forward";
  const url = location.origin + location.pathname + location.search;
  return { kind: "shown", run, url, how: byHistory ? "history" : "visit" };
}
