import { SignatureHelpRequest } from "vscode-languageserver";
import { signaturesAt } from "../../engine/assist";
import { markupOf } from "../markup";
import type { Feature } from "../session";

export const signatureHelp: Feature = (session) => {
  const abilities = session.client.textDocument?.signatureHelp?.signatureInformation;
  const takesOffsets = abilities?.parameterInformation?.labelOffsetSupport;
  session.onCursor(SignatureHelpRequest.type, (cursor) => {
    const help = signaturesAt(cursor);
    return (
      help && {
        activeSignature: help.signature,
        activeParameter: help.parameter,
        signatures: help.signatures.map(({ label, doc, parameters }) => ({
          label,
          documentation: markupOf(doc, abilities?.documentationFormat),
          parameters: parameters.map(({ span: { start, end }, doc }) => ({
            label: takesOffsets ? ([start, end] satisfies [number, number]) : label.slice(start, end),
            documentation: doc,
          })),
        })),
      }
    );
  });
  return { signatureHelpProvider: { triggerCharacters: [":"], retriggerCharacters: [" ", "."] } };
};
