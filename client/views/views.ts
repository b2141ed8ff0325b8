import * as vscode from "vscode";
import { type DataModel, DAYLITE_MODEL, type Entity } from "../../engine/daylite/model";
import { reportsInWorkspace } from "../preview/choose-report";
import { dictionaryItems, EntityEntry, Entry } from "./dictionary";
import { insertAtCursor, querySnippet } from "./insertion";
import { RecordsPanel } from "./records/panel";
import { PreviewableItem, reportItem } from "./reports";
import { searchEntries } from "./search";
import { type Item, Tree } from "./tree";
import { Workspace } from "./workspace";

/** Few enough to show opened; analysing more would keep the list waiting. */
const MOST_OPEN_REPORTS = 5;

/** The Reports and Dictionary views. Each public method is a command, which a menu calls with its item. */
export class Views {
  private readonly workspace = new Workspace();
  private readonly reports = new Tree("dayliteReport.reports", () => this.reportItems());
  private readonly dictionary = new Tree("dayliteReport.dictionary", async () =>
    dictionaryItems((this.shownModel = await this.model())),
  );
  private readonly records: RecordsPanel;
  private folders: Promise<string[]> | undefined;
  private shownModel: DataModel | undefined;

  constructor(context: vscode.ExtensionContext) {
    this.records = new RecordsPanel(context.extensionUri, this.workspace);
    const listener = this.workspace.onDidChange((paths) => this.follow(paths));
    context.subscriptions.push(this.workspace, this.reports, this.dictionary, this.records, listener);
  }

  refreshReports(): void {
    this.folders = undefined;
    this.reports.refresh();
  }

  async previewAction(item: unknown): Promise<void> {
    if (!(item instanceof PreviewableItem)) return;
    const folder = vscode.Uri.file(item.folder);
    await vscode.commands.executeCommand("dayliteReport.openPreview", folder, item.action);
  }

  async searchDictionary(): Promise<void> {
    await this.updateDictionary();
    const choice = await searchEntries(await this.dictionary.getChildren());
    if (choice?.inserts) await this.insertName(choice.entry);
    else if (choice) await this.dictionary.view.reveal(choice.entry, { focus: true, expand: true });
  }

  async insertName(item: unknown): Promise<void> {
    if (item instanceof Entry) await insertAtCursor(() => item.snippet);
  }

  async insertQuery(item: unknown): Promise<void> {
    const entity = await this.entityOf(item);
    if (entity) await insertAtCursor((isInScript) => querySnippet(entity, isInScript));
  }

  async showMockRecords(item: unknown): Promise<void> {
    const entity = await this.entityOf(item);
    if (entity) this.records.show(entity.name, await this.currentFolder());
  }

  private follow(paths: readonly string[]): void {
    // A page's edit cannot add or remove a report, and is not worth a search of the workspace.
    if (paths.some((path) => !/\.(html?|css|js|json|fscript)$/i.test(path))) this.folders = undefined;
    if (paths.some((path) => !/\.mock\.json$/i.test(path))) this.reports.refresh();
    void this.updateDictionary();
  }

  private async updateDictionary(): Promise<void> {
    if (this.shownModel && this.shownModel !== (await this.model())) this.dictionary.refresh();
  }

  private async reportItems(): Promise<Item[]> {
    const folders = await (this.folders ??= reportsInWorkspace());
    return folders.map((folder) =>
      reportItem(this.workspace.project.report(folder), folders.length <= MOST_OPEN_REPORTS),
    );
  }

  private async currentFolder(): Promise<string | undefined> {
    return this.workspace.current ?? (await (this.folders ??= reportsInWorkspace()))[0];
  }

  /** With what the current report's mock files add. */
  private async model(): Promise<DataModel> {
    const folder = await this.currentFolder();
    return folder === undefined ? DAYLITE_MODEL : this.workspace.project.report(folder).mocks().model;
  }

  private async entityOf(item: unknown): Promise<Entity | undefined> {
    if (item instanceof EntityEntry) return item.entity;
    const items = [...(await this.model()).values()].map((entity) => ({
      label: entity.name,
      description: entity.doc,
      entity,
    }));
    return (await vscode.window.showQuickPick(items, { placeHolder: "Entity", matchOnDescription: true }))
      ?.entity;
  }
}
