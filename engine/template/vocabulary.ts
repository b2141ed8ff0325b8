import type { Basis } from "../basis";
import type { Tag } from "./syntax/tree";

export type CommandName = Exclude<Tag["kind"], "nested">;

/** Examples are written with `[[ ]]`; `withDelimiters` respells them. */
export interface CommandEntry {
  readonly name: CommandName;
  /** What follows the name. Square brackets mark what is optional. */
  readonly parameters: readonly string[];
  readonly doc: string;
  readonly example: string;
  /** `miscmerge`: only the engine that Daylite's descends from is known to have it. */
  readonly origin: "daylite" | "miscmerge";
  /** The command that ends the block which this one opens. */
  readonly closedBy?: CommandName;
  /** Whole tags, in the snippet syntax of editors. */
  readonly snippet: string;
}

type Description = Omit<CommandEntry, "name" | "origin">;

const IF_EXAMPLE = "[[if deal.total > 5000]]Large[[else]]Small[[endif]]";
const FOREACH_EXAMPLE = "[[foreach task tasks rows]]<li>[[task.title]]</li>[[endforeach rows]]";
const LOOP_EXAMPLE = "[[loop year 2030 2034 1 years]]<th>[[year]]</th>[[endloop years]]";
const WHILE_EXAMPLE = "[[identify n = 3]][[while n > 0]][[n]][[identify n = n - 1]][[endwhile]]";
const PROCEDURE_EXAMPLE = "[[procedure cell text]]<td>[[text]]</td>[[endprocedure]][[call cell 'Total']]";

const DAYLITE = {
  field: {
    parameters: ["path"],
    doc: "Prints a key path. The word `field` is needed only for a key that is named like a command.",
    example: "[[field date]]",
    snippet: "[[field ${1:path}]]",
  },
  if: {
    parameters: ["value", "[operator value]"],
    doc: "Keeps its content when one comparison holds, or when a lone value is not nil, empty text or zero. There is no `and`, `or` or `not`: nest one `if` in another.",
    example: IF_EXAMPLE,
    closedBy: "endif",
    snippet: "[[if ${1:condition}]]$0[[endif]]",
  },
  else: {
    parameters: [],
    doc: "Starts the content for when the condition of the `if` does not hold.",
    example: IF_EXAMPLE,
    snippet: "[[else]]",
  },
  endif: { parameters: [], doc: "Ends an `if`.", example: IF_EXAMPLE, snippet: "[[endif]]" },
  foreach: {
    parameters: ["item", "list", "tag"],
    doc: "Repeats its content for each element of a list; `itemIndex` counts from 0. An empty list still gets one pass, so guard it with `if list.@count`. The tag is any word, and the end tag repeats it.",
    example: FOREACH_EXAMPLE,
    closedBy: "endforeach",
    snippet: "[[foreach ${1:item} ${2:list} ${3:do}]]\n\t$0\n[[endforeach ${3:do}]]",
  },
  endforeach: {
    parameters: ["tag"],
    doc: "Ends the innermost `foreach`, whose tag it must repeat exactly.",
    example: FOREACH_EXAMPLE,
    snippet: "[[endforeach ${1:do}]]",
  },
  loop: {
    parameters: ["counter", "start", "end", "step", "tag"],
    doc: "Counts in whole numbers from start to end, both included. It always makes at least one pass. The tag is any word, and the end tag repeats it.",
    example: LOOP_EXAMPLE,
    closedBy: "endloop",
    snippet: "[[loop ${1:n} ${2:1} ${3:10} ${4:1} ${5:do}]]\n\t$0\n[[endloop ${5:do}]]",
  },
  endloop: {
    parameters: ["tag"],
    doc: "Ends the innermost `loop`, whose tag it must repeat exactly.",
    example: LOOP_EXAMPLE,
    snippet: "[[endloop ${1:do}]]",
  },
  identify: {
    parameters: ["name", "=", "value"],
    doc: "Gives a name to a value for the rest of the page. A word that is no variable stands for itself.",
    example: "[[identify me = objectContext.user.contact]][[me.cachedName]]",
    snippet: "[[identify ${1:name} = ${2:value}]]",
  },
  index: {
    parameters: ["list", "position"],
    doc: "Prints one element of a list, counting from 1. A position outside the list prints nothing.",
    example: "[[index months 1]]",
    snippet: "[[index ${1:list} ${2:1}]]",
  },
  date: {
    parameters: ["[format]"],
    doc: "Prints the current date, as `March 04, 2031` unless a strftime-style format follows. The format is inferred from MiscMerge.",
    example: "[[date '%Y-%m-%d']]",
    snippet: "[[date]]",
  },
  fscript: {
    parameters: ["code"],
    doc: "Runs F-Script and prints its last value. The script sees the template's variables; its own end with the tag unless it publishes them on `globals`.",
    example: "[[fscript globals setTotal:40 + 2]][[total]]",
    snippet: "[[fscript\n\t$0\n]]",
  },
} satisfies Partial<Record<CommandName, Description>>;

function assignment(name: string, doc: string): Description {
  return {
    parameters: ["name", "=", "value"],
    doc,
    example: `[[${name} currency = 'EUR']][[currency]]`,
    snippet: `[[${name} \${1:name} = \${2:value}]]`,
  };
}

function bare(name: string, doc: string, example: string): Description {
  return { parameters: [], doc, example, snippet: `[[${name}]]` };
}

function withText(name: string, doc: string, text: string): Description {
  return { parameters: ["text"], doc, example: `[[${name} ${text}]]`, snippet: `[[${name} \${1:text}]]` };
}

const FALLBACK_DOC = "Sets a variable that is used only when the report has none of that name.";

const MISCMERGE: Record<Exclude<CommandName, keyof typeof DAYLITE>, Description> = {
  comment: withText("comment", "Prints nothing. Tags inside it still run.", "Totals leave out tax"),
  elseif: {
    parameters: ["value", "[operator value]"],
    doc: "A further branch of an `if`, sharing its `endif`.",
    example: "[[if n == 0]]none[[elseif n == 1]]one[[else]]many[[endif]]",
    snippet: "[[elseif ${1:condition}]]",
  },
  set: assignment("set", FALLBACK_DOC),
  setglobal: assignment("setglobal", FALLBACK_DOC),
  setengine: assignment("setengine", `${FALLBACK_DOC} It hides one made by \`set\`.`),
  setmerge: assignment("setmerge", "The same as `identify`."),
  setlocal: assignment("setlocal", "Like `identify`, but inside a procedure the name ends with the call."),
  while: {
    parameters: ["value", "[operator value]"],
    doc: "Repeats its content as long as the condition holds.",
    example: WHILE_EXAMPLE,
    closedBy: "endwhile",
    snippet: "[[while ${1:condition}]]\n\t$0\n[[endwhile]]",
  },
  endwhile: bare("endwhile", "Ends a `while`.", WHILE_EXAMPLE),
  break: bare("break", "Leaves the innermost loop.", "[[loop n 1 9 1 do]][[n]][[break]][[endloop do]]"),
  continue: bare(
    "continue",
    "Goes on to the next pass of the innermost loop.",
    "[[loop n 1 3 1 do]][[if n == 2]][[continue]][[endif]][[n]][[endloop do]]",
  ),
  procedure: {
    parameters: ["name", "[parameters]"],
    doc: "Defines content for `call` to print. A parameter that ends in `?` is optional; one that ends in `...` collects the rest.",
    example: PROCEDURE_EXAMPLE,
    closedBy: "endprocedure",
    snippet: "[[procedure ${1:name} ${2:parameter}]]\n\t$0\n[[endprocedure]]",
  },
  endprocedure: bare("endprocedure", "Ends a `procedure`.", PROCEDURE_EXAMPLE),
  call: {
    parameters: ["name", "[values]"],
    doc: "Runs a procedure that is defined above.",
    example: PROCEDURE_EXAMPLE,
    snippet: "[[call ${1:name} ${2:value}]]",
  },
  include: {
    parameters: ["file", "[open close]"],
    doc: "Runs another file of the report in place, with the same variables and optionally other delimiters.",
    example: "[[include Footer.html]]",
    snippet: "[[include ${1:file}]]",
  },
  copy: withText("copy", "Prints its text as it stands.", "if only"),
  debug: withText("debug", "Writes its text to the log.", "reached the totals"),
  omit: bare("omit", "Stops, and empties the whole output.", "[[if tasks.@count == 0]][[omit]][[endif]]"),
  next: bare(
    "next",
    "Moves to the next record of a batch. A report is no batch, so it does nothing.",
    "[[next]]",
  ),
  option: {
    parameters: ["name", "value"],
    doc: "Changes `delimiters`, `betweenWhitespace`, `failedLookupResult`, `nilLookupResult` or `recursiveLookups` from here on.",
    example: "[[option failedLookupResult nil]]",
    snippet: "[[option ${1:name} ${2:value}]]",
  },
};

function entries(table: Record<string, Description>, origin: CommandEntry["origin"]): CommandEntry[] {
  // The two tables' types hold their keys to command names; Object.entries forgets that.
  return Object.entries(table).map(([name, entry]) => ({ name: name as CommandName, origin, ...entry }));
}

/** By lower-case name. The parser reads this too, so it cannot fall behind the language. */
export const COMMANDS: ReadonlyMap<string, CommandEntry> = new Map(
  [...entries(DAYLITE, "daylite"), ...entries(MISCMERGE, "miscmerge")].map((entry) => [entry.name, entry]),
);

export interface ReservedName {
  readonly name: string;
  readonly doc: string;
  readonly example: string;
  readonly basis: Basis;
}

/** The variables that every page starts with. */
export const RESERVED_NAMES: ReadonlyMap<string, ReservedName> = new Map(
  (
    [
      {
        name: "objectContext",
        doc: "The database. Scripts query it, and key paths may start from it.",
        example: "[[objectContext.user.contact.cachedName]]",
      },
      {
        name: "globals",
        doc: "What scripts publish for later tags and scripts, along with the page's URL arguments. `globals setTotal:` publishes `total`.",
        example: "[[fscript globals setTotal:42]][[total]]",
      },
      {
        name: "baseURL",
        doc: "The start of a link to one of this report's actions. Follow it with the action's name, not its file's.",
        example: '<a href="[[baseURL]]/details?id=7">Details</a>',
      },
      {
        name: "resources",
        doc: "The start of the URL of a file in this report's folder.",
        example: '<img src="[[resources]]/images/logo.png">',
      },
      {
        name: "framework",
        doc: "The start of the URL of a style sheet or script that comes with Daylite.",
        example: '<link rel="stylesheet" href="[[framework]]/default.css">',
      },
    ] as const
  ).map((entry) => [entry.name, { ...entry, basis: "documented" }]),
);

/** The values that each `option` takes. `delimiters` takes any two words, and `recursiveLookups` also a depth. */
export const OPTIONS: ReadonlyMap<string, readonly string[]> = new Map([
  ["delimiters", []],
  ["betweenWhitespace", ["keep", "trim", "keepNonBlank", "ignoreCommandSpaces"]],
  ["failedLookupResult", ["key", "keyWithDelims", "nil", "keyIfNumeric"]],
  ["nilLookupResult", ["nil", "keyIfQuoted", "key", "keyWithDelims"]],
  ["recursiveLookups", ["yes", "no"]],
]);
