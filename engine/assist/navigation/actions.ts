import { findNodeAtLocation, parseTree } from "jsonc-parser";
import type { Report } from "../../analysis";
import { actionNamed } from "../../wrapper/wrapper";
import { linkReference, plistReference, type Reference } from "./reference";

/** Its entry in `Info.plist`, `InitialAction`, every link, and the arguments that mock files give it. */
export function actionReferences(report: Report, name: string): Reference[] {
  const wrapper = report.wrapper();
  const references: Reference[] = [];
  if (wrapper?.plist) {
    const { plist, initialActionName } = wrapper;
    const action = actionNamed(wrapper, name);
    if (action) references.push(plistReference(plist, action.name, true));
    if (initialActionName?.text === name) references.push(plistReference(plist, initialActionName, false));
  }
  const links = report.links.to(name).flatMap(({ path, link }) => linkReference(report, path, link.target));
  return [...references, ...links, ...mockKeys(report, ["arguments", name])];
}

/** Where links send an argument to an action. */
export function argumentsSent(report: Report, action: string, name: string): Reference[] {
  return report.links
    .to(action)
    .flatMap(({ path, link }) =>
      link.arguments.filter(({ text }) => text === name).flatMap((word) => linkReference(report, path, word)),
    );
}

/** The last of `keys`, in each mock file that has it. */
export function mockKeys(report: Report, keys: string[]): Reference[] {
  return [...new Set(report.mocks().filesRead)].flatMap((path) => {
    const file = report.text(path);
    const root = file && parseTree(file.text, [], { allowTrailingComma: true });
    const key = root && findNodeAtLocation(root, keys)?.parent?.children?.[0];
    if (!file || !key) return [];
    const span = { start: key.offset + 1, end: key.offset + key.length - 1 };
    return { file, span, defines: false, respell: (name) => JSON.stringify(name).slice(1, -1) };
  });
}
