import { fail, summaryOf } from "../runtime";
import { formatNumber, FSArray, FSBoolean, FSNumber, NO, YES, type FSObject } from "../values";
import { FSIndexSet } from "./index-set";

/** A number as an index, with its fraction cut off. */
export function checkedIndex(value: number, count: number): number {
  if (value >= 0 && value < count) return Math.trunc(value);
  const bounds = count === 0 ? "it is empty" : `its indexes are 0 to ${count - 1}`;
  return fail(`There is no index ${formatNumber(value)} in the array: ${bounds}.`);
}

export function wholeIndex(value: number, count: number): number {
  return Number.isInteger(value)
    ? checkedIndex(value, count)
    : fail(`An index must be a whole number, not ${formatNumber(value)}.`);
}

/** The places that an array of Booleans selects, in which nil is false. */
export function indexesWhere(conditions: FSArray, count: number): number[] {
  if (conditions.count !== count) {
    fail(
      `There must be one Boolean for each element, but there are ${conditions.count} for ${count} elements.`,
    );
  }
  const { items } = conditions;
  const indexes: number[] = [];
  for (let index = 0; index < count; index++) {
    const item = items[index] ?? null;
    if (item === YES) indexes.push(index);
    else if (item !== NO && item !== null)
      fail(`Only Booleans can select elements here, not ${summaryOf(item)}.`);
  }
  return indexes;
}

/** The places that an array of numbers, an array of Booleans or an index set selects. */
export function selectedIndexes(selection: FSObject, count: number): number[] {
  if (selection instanceof FSIndexSet) return selection.sorted().map((index) => checkedIndex(index, count));
  if (!(selection instanceof FSArray)) {
    fail(
      `An array's index must be a number, an array or an index set, but it is ${summaryOf(selection)}.`,
      selection.className.endsWith("String") ? " To ask each element, write @at: or objectForKey:." : "",
    );
  }
  if (selection.numbers) return Array.from(selection.numbers, (index) => checkedIndex(index, count));
  const given = selection.items.filter((item) => item !== null);
  if (given[0] instanceof FSBoolean) return indexesWhere(selection, count);
  return given.map((item) =>
    item instanceof FSNumber
      ? checkedIndex(item.value, count)
      : fail(`An array of indexes must hold only numbers or only Booleans, but it holds ${summaryOf(item)}.`),
  );
}
