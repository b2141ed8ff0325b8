import { isPageName } from "../../engine/wrapper/names";
import { DELIMITERS_NOTIFICATION, type DelimitersParams } from "../protocol";
import type { Feature } from "../session";

/** Changing a document's language closes and reopens it, which should not happen in the middle of a word. */
const PAUSE_MS = 300;

/** Tells VS Code which pair each open page uses. */
export const delimiters: Feature = (session) => {
  const { connection, options, workspace } = session;
  const told = new WeakMap<object, string>();
  let timer: NodeJS.Timeout | undefined;

  const tell = async (): Promise<void> => {
    for (const [path, document] of workspace.documents) {
      if (workspace.isDisposed || !isPageName(path)) continue;
      const opener = workspace.project.report(path).syntax(path)?.template?.delimiters.open;
      if (opener === undefined || opener === told.get(document)) continue;
      told.set(document, opener);
      const params: DelimitersParams = { uri: document.uri, opener };
      await connection.sendNotification(DELIMITERS_NOTIFICATION, params);
    }
  };

  workspace.onChange(() => {
    if (!options.vscode) return;
    const hasNewPage = [...workspace.documents].some(([path, open]) => isPageName(path) && !told.has(open));
    clearTimeout(timer);
    timer = setTimeout(
      () => void tell().catch((error: unknown) => session.logFault(DELIMITERS_NOTIFICATION, error)),
      hasNewPage ? 0 : PAUSE_MS,
    );
  });
  return {};
};
