import { RULES } from "../../engine/analysis";
import type { Example, Rule } from "../../engine/analysis/checking/rule";
import type { Generate } from "../generated-files";

const LANGUAGES: Record<string, string> = { html: "html", plist: "xml", json: "jsonc", css: "css" };
const NOTE = "<!-- Written by `npm run generate` from engine/analysis/rules. -->";

function listing(name: string, text: string): string {
  return `\`\`\`${LANGUAGES[name.split(".").at(-1) ?? ""] ?? ""}\n${text}\n\`\`\``;
}

function example(files: Example): string {
  if (typeof files === "string") return listing("Main.html", files);
  return Object.entries(files)
    .map(([name, text]) => `\`${name}\`\n\n${listing(name, text)}`)
    .join("\n\n");
}

function page({ code, severity, summary, explanation, wrong, wrongInWords, right }: Rule): string {
  return [
    NOTE,
    `# ${code}`,
    `${summary} Severity: **${severity}**.`,
    explanation,
    "## Wrong",
    wrongInWords ?? example(wrong),
    "## Right",
    example(right),
    "[All rules](README.md) · [Changing a rule's severity, or switching it off](../checks.md#configuration)",
  ].join("\n\n");
}

function index(rules: readonly Rule[]): string {
  const rows = rules.map(
    ({ code, severity, summary }) => `| [${code}](${code}.md) | ${severity} | ${summary} |`,
  );
  const introduction =
    "What the editor and `dlreport check` report. A rule's severity is the gravest that it gives: its page says when it is milder. [Checks](../checks.md) explains severities, fixes and configuration.";
  return [NOTE, "# Rules", introduction, ["| Code | Severity | Finds |", "|-|-|-|", ...rows].join("\n")].join(
    "\n\n",
  );
}

export const generate: Generate = () => {
  const rules = [...RULES.values()].sort((a, b) => (a.code < b.code ? -1 : 1));
  const pages = rules.map((rule): [string, string] => [`docs/rules/${rule.code}.md`, page(rule)]);
  return { "docs/rules/README.md": index(rules), ...Object.fromEntries(pages) };
};
