import type { FromPage, Notice } from "../protocol/page-messages";
import type { Runs } from "./runs";

/** Says what a link that leads out of the report would have done. */
export async function leavingNotice(url: string, runs: Runs): Promise<Notice> {
  if (/^(https?|mailto|tel):/.test(url)) {
    return { text: `This link leaves the report: ${url}`, link: { label: "Open", url } };
  }
  const record = recordOfLink(url);
  if (!record) {
    return { text: `${url} names no record. Such a link has the form daylite4://ShowObject/Contact/12.` };
  }
  const { entity, id } = record;
  const found = await runs.ask("describeRecord", { situation: runs.situation, entity, id: Number(id) });
  return { text: `Daylite would open ${found ?? `${entity} ${id}, which the mock data does not have`}.` };
}

export function dialogNotice({ name, text }: Extract<FromPage, { kind: "dialog" }>): Notice {
  const texts = {
    alert: text,
    confirm: `The page asked "${text}", and the preview answered OK.`,
    prompt: `The page asked "${text}", and the preview took the suggested answer.`,
    print: "The page asked to print. Print View shows how it would look; Open in Browser prints it.",
  };
  return { text: texts[name] };
}

/** The documented form, and the one that newer versions of Daylite are said to need. */
function recordOfLink(url: string): { entity: string; id: string } | undefined {
  const [, entity, id] =
    /^daylite\d*:\/\/ShowObject\/(\w+)\/(\d+)\/?$/i.exec(url) ??
    /^daylite\d*:\/\/Command=ShowObject&Entity=(\w+)&ID=(\d+)\/?$/i.exec(url) ??
    [];
  return entity && id ? { entity, id } : undefined;
}
