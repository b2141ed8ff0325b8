import type { FromPanel, ReportState } from "../../protocol/panel-messages";
import { moveByArrows } from "../../widgets/browser/arrow-keys";
import { button, counted, element, icon, iconButton } from "../../widgets/browser/element";
import type { ReportFrame } from "./report-frame";

export interface ToolbarParts {
  readonly frame: ReportFrame;
  readonly recordPicker: HTMLElement;
  readonly addArgument: () => void;
  readonly showInspector: (shown: boolean, tab?: string) => void;
}

export class Toolbar {
  readonly element = element("div", { class: "toolbar", role: "toolbar", "aria-label": "Preview" });
  private readonly back = iconButton("arrow-left", "Back", () => this.parts.frame.go(-1));
  private readonly forward = iconButton("arrow-right", "Forward", () => this.parts.frame.go(1));
  private readonly reload = iconButton("refresh", "Reload", () => this.parts.frame.send({ kind: "reload" }));
  private readonly actions = menu("Action", (action) => this.send({ kind: "chooseAction", action }));
  private readonly scenarios = menu("Scenario", (scenario) =>
    this.send({ kind: "chooseScenario", scenario }),
  );
  private readonly inspect = toggle("inspect", "Inspect: click in the page to go to its source", () =>
    this.sendView(),
  );
  private readonly print = toggle("file-pdf", "Print View", () => this.sendView());
  private readonly lock = toggle("lock", "Lock: do not follow the editor", (locked) =>
    this.send({ kind: "lock", locked }),
  );
  private readonly inspector = toggle("layout-panel", "Inspector", (shown) =>
    this.parts.showInspector(shown),
  );
  private readonly changeCount = button({ title: "List the changes" }, () => this.listChanges());
  private readonly changes = element("div", { class: "data-changed", hidden: true });
  private action = "";

  constructor(
    private readonly send: (message: FromPanel) => void,
    private readonly parts: ToolbarParts,
  ) {
    const group = (...tools: HTMLElement[]): HTMLElement => element("div", { class: "group" }, ...tools);
    const reset = iconButton("discard", "Reset Data", () => send({ kind: "resetData" }));
    this.changes.append(this.changeCount, reset);
    this.back.disabled = this.forward.disabled = true;
    this.element.append(
      group(
        this.back,
        this.forward,
        this.reload,
        this.actions,
        iconButton("add", "Add Argument", parts.addArgument),
      ),
      group(
        element("label", { title: "Scenario" }, icon("database"), this.scenarios),
        parts.recordPicker,
        this.changes,
      ),
      group(
        this.inspect,
        this.print,
        iconButton("code", "View Generated HTML", () => send({ kind: "viewHtml" })),
        iconButton("link-external", "Open in Browser", () => send({ kind: "openInBrowser" })),
        this.lock,
        this.inspector,
      ),
    );
    moveByArrows(this.element);
  }

  showReport({ actions, scenarios, scenario, locked }: ReportState): void {
    fill(this.actions, actions, this.action);
    fill(this.scenarios, scenarios, scenario);
    this.lock.hidden = locked === undefined;
    this.lock.ariaPressed = String(locked === true);
  }

  showAction(action: string): void {
    this.actions.value = this.action = action;
  }

  showChanges(count: number): void {
    this.changes.hidden = count === 0;
    this.changeCount.textContent = counted(count, "change");
  }

  pageShown(): void {
    this.back.disabled = !this.parts.frame.canGo(-1);
    this.forward.disabled = !this.parts.frame.canGo(1);
    this.sendView();
  }

  focus(): void {
    this.reload.focus();
  }

  stopInspecting(): void {
    this.inspect.ariaPressed = "false";
    this.sendView();
  }

  private listChanges(): void {
    this.inspector.ariaPressed = "true";
    this.parts.showInspector(true, "Changes");
  }

  private sendView(): void {
    const [print, inspect] = [this.print.ariaPressed === "true", this.inspect.ariaPressed === "true"];
    this.parts.frame.element.classList.toggle("paper", print);
    this.parts.frame.send({ kind: "view", print, inspect });
  }
}

function toggle(name: string, label: string, onChange: (pressed: boolean) => void): HTMLButtonElement {
  const made = iconButton(name, label, () => {
    made.ariaPressed = String(made.ariaPressed !== "true");
    onChange(made.ariaPressed === "true");
  });
  made.ariaPressed = "false";
  return made;
}

function menu(label: string, onChoose: (choice: string) => void): HTMLSelectElement {
  const made = element("select", { title: label, "aria-label": label });
  made.addEventListener("change", () => onChoose(made.value));
  return made;
}

/** Leaves the options alone if they are the same, so that a menu that is open stays open. */
function fill(select: HTMLSelectElement, choices: readonly string[], chosen: string): void {
  if ([...select.options].map(({ value }) => value).join("\n") !== choices.join("\n")) {
    select.replaceChildren(...choices.map((choice) => element("option", { value: choice }, choice)));
  }
  select.value = chosen;
}
