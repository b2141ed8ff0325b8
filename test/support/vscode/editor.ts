import path from "node:path";
import type { Page } from "playwright-core";
import manifest from "../../../package.json";
import { CACHE } from "../../../scripts/tool-cache";
import type { Remote } from "./remote";
import { write } from "./scratch";
import { until } from "./until";

/** Marks the cursor in the texts that tests give and get. */
export const CURSOR = "‸";

const THEMES = {
  light: { name: "Default Light Modern", className: "vs" },
  dark: { name: "Default Dark Modern", className: "vs-dark" },
  contrast: { name: "Default High Contrast", className: "hc-black" },
};

/**
 * Drives VS Code as an author would. Files are named from the top of the workspace. What is read here may
 * lag behind the keys that were pressed, so assert with `expect.poll` or `until`.
 */
export class Editor {
  page!: Page;
  private workspace!: string;

  constructor(private readonly remote: Remote) {}

  attach(page: Page, workspace: string) {
    this.page = page;
    this.workspace = workspace;
  }

  path(file = "") {
    return path.resolve(this.workspace, file);
  }

  /** Stands for a file's `Uri` among a command's arguments. */
  uri(file: string) {
    return { $file: this.path(file) };
  }

  /** Writes to the disk, as another program would. */
  write(file: string, content: string | Uint8Array) {
    return write(this.path(file), content);
  }

  /** Opens a file in the first column and gives it the keyboard. */
  async open(file: string) {
    await this.page.evaluate("window.focus()");
    await this.remote.call("open", this.path(file));
    await until(`${file} to be active`, async () => (await this.active())?.file === this.path(file));
  }

  /** The active text editor's file, language, text, cursor, line and selection. */
  async active() {
    return (await this.remote.call("active")) ?? undefined;
  }

  async text() {
    return (await this.active())?.text;
  }

  async textWithCursor() {
    const active = await this.active();
    return active && active.text.slice(0, active.cursor) + CURSOR + active.text.slice(active.cursor);
  }

  /** Replaces the active editor's text without saving. The cursor goes to `‸`, or else to the end. */
  setText(marked: string) {
    return this.remote.call("setText", marked.replace(CURSOR, ""), (marked + CURSOR).indexOf(CURSOR));
  }

  /** Puts the cursor at the `‸` of an excerpt of the active editor's text, or else after the excerpt. */
  async moveTo(excerpt: string) {
    const start = await this.offsetOf(excerpt.replace(CURSOR, ""));
    await this.remote.call("select", start + (excerpt + CURSOR).indexOf(CURSOR));
  }

  async select(excerpt: string) {
    const start = await this.offsetOf(excerpt);
    await this.remote.call("select", start, start + excerpt.length);
  }

  /** Key by key, so brackets close themselves and lines indent. */
  type(text: string) {
    return this.page.keyboard.type(text);
  }

  /** Takes Playwright's names, such as `F12` or `ControlOrMeta+/`. */
  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Runs a command by its id and gives its result, as JSON. */
  run<Result = unknown>(command: string, ...args: unknown[]) {
    return this.remote.call("run", command, args, true) as Promise<Result>;
  }

  /** For a command that asks questions, and so would not finish. */
  async start(command: string, ...args: unknown[]) {
    await this.remote.call("run", command, args, false);
  }

  async runFromPalette(title: string) {
    await this.run("workbench.action.quickOpen", `>${title}`);
    await this.pick(title);
  }

  /** Clicks an item of the open quick pick. */
  pick(label: string | RegExp) {
    return this.page.locator(".quick-input-list .monaco-list-row", { hasText: label }).first().click();
  }

  /** Answers the input box whose title or prompt holds `question`. */
  async answer(question: string | RegExp, text: string) {
    const input = this.page
      .locator(".quick-input-widget", { hasText: question })
      .locator(".quick-input-box input");
    await input.fill(text);
    await input.press("Enter");
  }

  /** Answers the file dialog called `title`, once it has put in its own suggestion. */
  async choosePath(title: string, file: string) {
    const dialog = this.page.locator(".quick-input-widget", { hasText: title });
    await dialog.locator(".monaco-list-row", { hasText: ".." }).first().waitFor();
    await dialog.locator(".quick-input-box input").fill(this.path(file));
    await dialog.locator(".monaco-button", { hasText: "OK" }).click();
  }

  notification(text: string | RegExp) {
    return this.page.locator(".notification-toast", { hasText: text }).first();
  }

  /** The labels on show in the completion list. */
  suggestions() {
    return this.page.locator(".suggest-widget.visible .monaco-list-row .label-name").allInnerTexts();
  }

  /** Shows the hover at the cursor, and gives its text. */
  hover() {
    return until("a hover", async () => {
      await this.run("editor.action.showHover");
      return (
        (await this.page.locator(".monaco-hover:visible").first().innerText({ timeout: 3000 })) || undefined
      );
    });
  }

  problems(file: string) {
    return this.remote.call("problems", this.path(file));
  }

  /** Changes a user setting; `undefined` resets it. */
  configure(setting: string, value: unknown) {
    return this.remote.call("configure", setting, value);
  }

  async setTheme(theme: keyof typeof THEMES) {
    await this.configure("workbench.colorTheme", THEMES[theme].name);
    await this.page.locator(`.monaco-workbench.${THEMES[theme].className}`).waitFor();
  }

  /** Waits for the webview, or frame within one, that shows `selector`. Ask again once it has reloaded. */
  frameWith(selector: string) {
    return until(`a frame that shows ${selector}`, async () => {
      for (const frame of this.page.frames().slice(1)) {
        const shown = frame.locator(selector).first().isVisible();
        if (await shown.catch(() => false)) return frame;
      }
    });
  }

  /** Closes every editor, dropping unsaved changes, and whatever else is open over them. */
  async reset() {
    await this.run("workbench.action.closeQuickOpen");
    await this.run("notifications.clearAll");
    await until("every editor to close", async () => {
      await this.run("workbench.action.revertAndCloseActiveEditor");
      if ((await this.page.locator(".tabs-container .tab").count()) === 0) return true;
      await this.run("workbench.action.focusNextGroup");
    });
  }

  extensionIsActive() {
    return this.remote.call("isActive", `${manifest.publisher}.${manifest.name}`);
  }

  /** Saves a picture of the window in `.cache/screenshots/`, and gives its path. */
  async screenshot(name: string) {
    const file = path.join(CACHE, "screenshots", `${name.replace(/\W+/g, "-").slice(0, 100)}.png`);
    await this.page.screenshot({ path: file });
    return file;
  }

  private async offsetOf(excerpt: string) {
    const offset = (await this.text())?.indexOf(excerpt) ?? -1;
    if (offset < 0) throw new Error(`The active editor does not hold: ${excerpt}`);
    return offset;
  }
}
