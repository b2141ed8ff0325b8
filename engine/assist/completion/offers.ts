import { describeType, isVague, type KeyInfo, type Page, type Variable } from "../../analysis";
import type { DataModel } from "../../daylite/model";
import type { Type } from "../../types";
import { entityDoc, keyDoc, variableDoc } from "../hover/docs";
import type { Offer } from "./suggestion";

// Offers that tags, scripts and strings have in common.

export function typeDetail(type: Type): string | undefined {
  return isVague(type) ? undefined : describeType(type);
}

export function variableOffers(page: Page, offset: number, variables = page.variablesAt(offset)): Offer[] {
  const isReserved = ({ kind }: Variable): number => Number(kind === "reserved");
  return variables
    .toSorted((a, b) => isReserved(a) - isReserved(b))
    .map((variable) => ({
      label: variable.name,
      kind: variable.kind === "reserved" || variable.kind === "class" ? variable.kind : "variable",
      detail: typeDetail(page.typeOfVariable(variable, offset)),
      doc: variableDoc(page, variable),
    }));
}

/** The variables that `globals` holds by that place. */
export function globalsAt(page: Page, offset: number): Variable[] {
  return page.variables.filter(
    ({ kind, scope }) => ["global", "argument", "mock"].includes(kind) && scope.start <= offset,
  );
}

export function keyOffer(key: KeyInfo): Offer {
  return {
    label: key.name,
    kind: key.source === "entity" || key.source === "dictionary" ? "key" : "selector",
    detail: typeDetail(key.type),
    doc: keyDoc(key),
  };
}

export function entityOffers(model: DataModel): Offer[] {
  return [...model.values()].map((entity) => ({
    label: entity.name,
    kind: "entity",
    detail: entity.displayName === entity.name ? undefined : entity.displayName,
    doc: entityDoc(entity),
  }));
}
