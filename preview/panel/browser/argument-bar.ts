import type { Argument, FromPanel } from "../../protocol/panel-messages";
import { element, iconButton } from "../../widgets/browser/element";

interface Field {
  readonly name: HTMLInputElement;
  readonly value: HTMLInputElement;
}

/** The action's arguments as fields. Enter, or leaving a changed field, opens the action with them. */
export class ArgumentBar {
  readonly element = element("div", {
    class: "arguments",
    role: "group",
    "aria-label": "Arguments",
    hidden: true,
  });
  private fields: Field[] = [];
  private action = "";
  private shown = "";

  constructor(private readonly send: (message: FromPanel) => void) {}

  show(action: string, given: readonly Argument[]): void {
    const address = JSON.stringify([action, given]);
    // Each edit in the editor shows the page again, and must not take a half-filled field away.
    if (address === this.shown) return;
    [this.action, this.shown] = [action, address];
    if (JSON.stringify(this.arguments) !== JSON.stringify(given) || given.length === 0) {
      this.fields = [];
      this.element.replaceChildren();
      for (const argument of given) this.addField(argument);
    }
    this.element.hidden = given.length === 0;
  }

  add(): void {
    this.addField({ name: "", value: "" }).name.focus();
  }

  /** Asks for an argument that a script read and was not sent. */
  question(name: string): HTMLElement {
    const value = element("input", { spellcheck: "false" });
    const form = element(
      "form",
      { class: "question" },
      element("label", {}, "If it is an argument, give ", element("code", {}, name), " a value:", value),
      element("button", { class: "text-button" }, "Open"),
    );
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.open([...this.arguments, { name, value: value.value }]);
    });
    return form;
  }

  private get arguments(): Argument[] {
    const all = this.fields.map(({ name, value }) => ({ name: name.value.trim(), value: value.value }));
    return all.filter(({ name }) => name !== "");
  }

  private open(given: readonly Argument[]): void {
    this.send({ kind: "open", action: this.action, arguments: given });
  }

  private addField(argument: Argument): Field {
    const field = {
      name: input("Argument name", "name", argument.name),
      value: input(`Value of ${argument.name || "the argument"}`, "value", argument.value),
    };
    const remove = iconButton("close", `Remove ${argument.name || "the argument"}`, () => {
      this.fields = this.fields.filter((other) => other !== field);
      pair.remove();
      this.element.hidden = this.fields.length === 0;
      this.open(this.arguments);
    });
    const pair = element("div", { class: "argument" }, field.name, "=", field.value, remove);
    field.value.addEventListener("change", () => this.open(this.arguments));
    field.name.addEventListener("change", () =>
      field.value.value === "" ? field.value.focus() : this.open(this.arguments),
    );
    this.fields.push(field);
    this.element.append(pair);
    this.element.hidden = false;
    return field;
  }
}

/** As wide as its text, within reason. */
function input(label: string, placeholder: string, value: string): HTMLInputElement {
  const made = element("input", { "aria-label": label, placeholder, value, spellcheck: "false" });
  const fit = (): void => made.style.setProperty("--length", String(made.value.length));
  made.addEventListener("input", fit);
  fit();
  return made;
}
