import type { PageLanguage } from "./page-languages";
import { TAG_SCOPE, tagRepository } from "./tag-grammar";
import { groups, re, type Grammar, type Rule } from "./textmate";

/**
 * Just inside `<script>` and `<style>`, HTML's grammar has yet to hand over to the embedded language, and
 * can do so only at that very character. A tag has to wait for it.
 */
const HANDING_OVER =
  "(meta.embedded.block.html - (source.js | source.css | source.unknown | text.html.basic | meta.tag))";

/** VS Code's own HTML grammar, with tags injected wherever it and the languages it embeds may be. */
export function pageGrammar(language: PageLanguage): Grammar {
  const scopeName = `text.html.${language.id}`;
  const inPage = (scopes: string): string => `L:${scopeName} ${scopes} - ${TAG_SCOPE}`;
  return {
    name: `Daylite Report ${language.delimiters.open} ${language.delimiters.close}`,
    scopeName,
    patterns: [elementBesideTag(language), { include: "text.html.derivative" }],
    injections: {
      [inPage(`- ${HANDING_OVER}`)]: { patterns: [{ include: "#escaped-delimiter" }, { include: "#tag" }] },
      [inPage("source.js - string - comment")]: spaceBeforeTag(language),
      [inPage("meta.tag - string - source")]: { patterns: attributesBesideTags(language) },
      [inPage("meta.embedded.line.js string.quoted.double.html")]: handlerBeforeQuotingTag(language),
    },
    repository: tagRepository(language),
  };
}

/** JavaScript's rules take the spaces before a bracket along with it, and would so start first. */
function spaceBeforeTag({ open }: PageLanguage): Rule {
  return { match: re`(?<!\s)\s+(?=\\?${open})|\G\s+(?=\\?${open})` };
}

/** `<h[[level]]>` and `<tr[[if late]] class="late"[[endif]]>`: HTML would read the tag as part of the name. */
function elementBesideTag({ open }: PageLanguage): Rule {
  return {
    name: "meta.tag.other.html",
    begin: re`(</?)([A-Za-z][\w:-]*)?(?=${open})`,
    beginCaptures: groups("punctuation.definition.tag.begin.html", "entity.name.tag.html"),
    end: "/?>|(?=<)",
    endCaptures: { 0: { name: "punctuation.definition.tag.end.html" } },
    patterns: [{ include: "text.html.basic#attribute" }],
  };
}

/** `href=/people/[[id]]` and `data-[[key]]="1"`. */
function attributesBesideTags({ open, close }: PageLanguage): Rule[] {
  const plain = re`(?:(?!${open})[^\s"'=<>])`;
  const value = (quote: string, kind: string): Rule => ({
    name: `string.quoted.${kind}.html`,
    begin: `(?<=${close}=)${quote}`,
    end: quote,
  });
  return [
    { name: "string.unquoted.html", match: `(?<==)${plain}++(?=${open})` },
    { name: "entity.other.attribute-name.html", match: `${plain}++(?=${open})` },
    { name: "punctuation.separator.key-value.html", match: `(?<=${close})=` },
    value('"', "double"),
    value("'", "single"),
  ];
}

/**
 * HTML cuts an `onclick="…"` off at the first quote, `//` or line end, even inside a tag. This takes the
 * JavaScript up to such a tag, so that the tag is then read whole.
 */
function handlerBeforeQuotingTag({ open, close }: PageLanguage): Rule {
  const harmlessTag = re`${open}(?:(?!${open}|${close})[^"/\\\n])*+${close}`;
  return {
    match: re`(?!${open})(?:${harmlessTag}|(?!${open})[^"\n])++(?=${open})`,
    captures: { 0: { patterns: [{ include: "source.js" }] } },
  };
}
