import { setImmediate, setTimeout } from "node:timers/promises";
import type { Diagnostic as LspDiagnostic } from "vscode-languageserver";
import type { Diagnostic } from "../../engine/analysis";
import { sourceOf } from "../../engine/assist";
import { isInfoPlist } from "../../engine/wrapper/names";
import { diagnosticOf } from "../diagnostic";
import type { Feature, Session } from "../session";

/** After a keystroke a check waits for this share of its own time, so that completion need not wait for all of it. */
const TYPING_DELAY_SHARE = 0.25;
/** An edit seldom changes another page's problems or the CSS's, so those wait for a pause in the typing. */
const PAUSE_MS = 100;

/**
 * Pushes the problems of every report that has a file open. Every editor takes them this way, and unlike
 * pulled ones they can be about a file that is closed, as `Info.plist` usually is.
 */
export const diagnostics: Feature = (session) => {
  const publisher = new Publisher(session);
  session.workspace.onChange((path) => publisher.changed(path));
  return {};
};

interface Published {
  readonly uri: string;
  readonly version: number | undefined;
  readonly problems: readonly Diagnostic[];
  /** The editor is showing problems of the embedded languages. */
  readonly hasEmbedded: boolean;
  /** The embedded languages have been asked about this text. */
  readonly isComplete: boolean;
}

class Publisher {
  private readonly published = new Map<string, Published>();
  private readonly edited = new Set<string>();
  private isUrgent = false;
  /** Each change starts a round, and ends the one under way. */
  private round = 0;
  private lastCheckMs = 0;

  constructor(private readonly session: Session) {}

  changed(path: string | undefined): void {
    const isEdit = path !== undefined && this.session.workspace.documents.has(path);
    if (isEdit) this.edited.add(path);
    this.isUrgent ||= !isEdit || isInfoPlist(path) || !this.published.has(path);
    this.check(++this.round).catch((error: unknown) => this.session.logFault("Checking", error));
  }

  private async check(round: number): Promise<void> {
    const goesOnAfter = async (delay: number): Promise<boolean> => {
      await (delay > 0 ? setTimeout(delay) : setImmediate());
      return round === this.round && !this.session.workspace.isDisposed;
    };
    for (const path of this.edited) {
      const delay = this.session.workspace.isTyping ? 1 + this.lastCheckMs * TYPING_DELAY_SHARE : 0;
      if (!(await goesOnAfter(delay))) return;
      this.edited.delete(path);
      const start = performance.now();
      await this.publish(path, { isHurried: true });
      this.lastCheckMs = performance.now() - start;
    }
    if (!(await goesOnAfter(this.isUrgent ? 0 : PAUSE_MS))) return;
    const shown = this.shownPaths();
    for (const path of this.published.keys()) if (!shown.has(path)) await this.withdraw(path);
    for (const path of shown) if ((await this.publish(path)) && !(await goesOnAfter(0))) return;
    this.isUrgent = false;
  }

  private shownPaths(): Set<string> {
    const { documents, project } = this.session.workspace;
    const open = [...documents.keys()];
    return new Set([...open, ...open.flatMap((path) => this.orNone(() => project.checkedPaths(path)))]);
  }

  /** Answers whether there was anything new to work out. */
  private async publish(path: string, { isHurried = false } = {}): Promise<boolean> {
    const { connection, workspace } = this.session;
    const problems = this.orNone(() => workspace.project.problems(path));
    const document = workspace.documents.get(path);
    const before = this.published.get(path);
    const isNew = before?.problems !== problems || before.version !== document?.version;
    if (!isNew && (isHurried || before.isComplete)) return false;
    const hasEmbedded = before?.hasEmbedded ?? false;
    const now = {
      uri: workspace.uriOf(path),
      version: document?.version,
      problems,
      hasEmbedded,
      isComplete: false,
    };
    this.published.set(path, now);

    const ours = problems.map((problem) => diagnosticOf(this.session, problem));
    const send = (diagnostics: LspDiagnostic[]): Promise<void> =>
      connection.sendDiagnostics({ uri: now.uri, version: now.version, diagnostics });
    // Ours do not wait for the embedded languages, unless those have problems on show, which would flicker.
    if (!hasEmbedded) {
      if (isNew) await send(ours);
      if (isHurried) return true;
    }
    const theirs = document ? await this.embeddedProblems(path) : [];
    if (this.published.get(path) !== now) return true;
    this.published.set(path, { ...now, hasEmbedded: theirs.length > 0, isComplete: true });
    if (hasEmbedded || theirs.length > 0) await send([...ours, ...theirs]);
    return true;
  }

  private async embeddedProblems(path: string): Promise<LspDiagnostic[]> {
    const page = sourceOf(this.session.workspace.project, path)?.page;
    return page?.template ? (await this.session.contributions((each) => each.diagnose?.(page))).flat() : [];
  }

  private async withdraw(path: string): Promise<void> {
    const uri = this.published.get(path)?.uri;
    this.published.delete(path);
    if (uri !== undefined) await this.session.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  /** A fault in one file's check must not keep the other files from theirs. */
  private orNone<Item>(find: () => readonly Item[]): readonly Item[] {
    try {
      return find();
    } catch (error) {
      this.session.logFault("Checking", error);
      return [];
    }
  }
}
