import { colours } from "../embedded/colours";
import { javascript } from "../embedded/javascript";
import type { Feature } from "../session";
import { autoInsert } from "./auto-insert";
import { codeActions } from "./code-actions";
import { codeLens } from "./code-lens";
import { completion } from "./completion";
import { delimiters } from "./delimiters";
import { diagnostics } from "./diagnostics";
import { documentLinks } from "./document-links";
import { fileMoves } from "./file-moves";
import { folding } from "./folding";
import { formatting } from "./formatting";
import { hover } from "./hover";
import { inlayHints } from "./inlay-hints";
import { linkedEditing } from "./linked-editing";
import { navigation } from "./navigation";
import { rename } from "./rename";
import { semanticTokens } from "./semantic-tokens";
import { signatureHelp } from "./signature-help";
import { symbols } from "./symbols";
import { synchronization } from "./synchronization";

export const FEATURES: readonly Feature[] = [
  synchronization,
  diagnostics,
  delimiters,
  completion,
  signatureHelp,
  hover,
  navigation,
  rename,
  fileMoves,
  codeActions,
  symbols,
  folding,
  linkedEditing,
  autoInsert,
  documentLinks,
  semanticTokens,
  inlayHints,
  codeLens,
  formatting,
  colours,
  javascript,
];
