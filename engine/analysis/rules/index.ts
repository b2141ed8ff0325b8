import type { Rule } from "../checking/rule";
import { argumentType } from "./argument-type";
import { arrayReadAsTag } from "./array-read-as-tag";
import { assignmentWithEquals } from "./assignment-with-equals";
import { associationPrecedence } from "./association-precedence";
import { consoleOnly } from "./console-only";
import { countOfList } from "./count-of-list";
import { delimiterInScript } from "./delimiter-in-script";
import { emptyForeach } from "./empty-foreach";
import { fileEncoding } from "./file-encoding";
import { fileNameCase } from "./file-name-case";
import { foreignSelector } from "./foreign-selector";
import { fscriptSyntax } from "./fscript-syntax";
import { identityComparison } from "./identity-comparison";
import { ignoredWords } from "./ignored-words";
import { indexZero } from "./index-zero";
import { INFO_PLIST_RULES } from "./info-plist";
import { joinedNumber } from "./joined-number";
import { keyPathInScript } from "./key-path-in-script";
import { logicalOperator } from "./logical-operator";
import { mergedMessages } from "./merged-messages";
import { mismatchedTag } from "./mismatched-tag";
import { missingArgument } from "./missing-argument";
import { missingBinding } from "./missing-binding";
import { missingFile } from "./missing-file";
import { missingPeriod } from "./missing-period";
import { MOCK_FILE_RULES } from "./mock-files";
import { nilComparison } from "./nil-comparison";
import { OTHER_FILE_RULES } from "./other-files";
import { qualifierSyntax } from "./qualifier-syntax";
import { recordInJson } from "./record-in-json";
import { recordLink } from "./record-link";
import { sortGivesIndexes } from "./sort-gives-indexes";
import { strayEnd } from "./stray-end";
import { TEMPLATE_SYNTAX_RULES } from "./template-syntax";
import { unclosedBlock } from "./unclosed-block";
import { unclosedTag } from "./unclosed-tag";
import { undefinedVariable } from "./undefined-variable";
import { unescapedInScript } from "./unescaped-in-script";
import { unknownAction } from "./unknown-action";
import { unknownClass } from "./unknown-class";
import { unknownEntity } from "./unknown-entity";
import { unknownKey } from "./unknown-key";
import { unknownSelector } from "./unknown-selector";
import { unpublishedVariable } from "./unpublished-variable";
import { unusedGlobal } from "./unused-global";
import { usedBeforeSet } from "./used-before-set";

/** Where two rules blame one place the earlier is heard, so those that know the cause come before the general ones. */
const IN_ORDER: readonly Rule[] = [
  missingPeriod,
  assignmentWithEquals,
  keyPathInScript,
  mergedMessages,
  sortGivesIndexes,
  arrayReadAsTag,
  associationPrecedence,
  identityComparison,
  nilComparison,
  joinedNumber,
  argumentType,
  foreignSelector,
  consoleOnly,
  recordInJson,
  unknownSelector,
  countOfList,
  qualifierSyntax,
  missingBinding,
  unknownKey,
  unknownEntity,
  unknownClass,
  undefinedVariable,
  unpublishedVariable,
  usedBeforeSet,
  unusedGlobal,
  emptyForeach,
  indexZero,
  ignoredWords,
  unescapedInScript,
  unknownAction,
  missingArgument,
  missingFile,
  fileNameCase,
  recordLink,
  mismatchedTag,
  unclosedBlock,
  strayEnd,
  unclosedTag,
  logicalOperator,
  delimiterInScript,
  fscriptSyntax,
  fileEncoding,
  ...TEMPLATE_SYNTAX_RULES,
  ...INFO_PLIST_RULES,
  ...MOCK_FILE_RULES,
  ...OTHER_FILE_RULES,
];

/** Every kind of problem, by its code. */
export const RULES: ReadonlyMap<string, Rule> = new Map(IN_ORDER.map((rule) => [rule.code, rule]));
