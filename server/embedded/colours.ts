import { ColorPresentationRequest, DocumentColorRequest } from "vscode-languageserver";
import type { Feature } from "../session";
import { cssRegionsOf, MaskedPage } from "./masked-page";

export const colours: Feature = (session) => {
  session.onFile(DocumentColorRequest.type, async ({ page }) => {
    const regions = page ? cssRegionsOf(page) : [];
    return page && regions.length > 0
      ? (await import("./css")).findColours(MaskedPage.of(page), regions)
      : [];
  });
  session.onRequest(ColorPresentationRequest.type, async (params) =>
    (await import("./css")).spellColour(params),
  );
  return { colorProvider: true };
};
