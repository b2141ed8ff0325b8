/**
 * A panel's page, which its script fills.
 * @param files The address of the folder that holds its built script and stylesheet, which `page` names.
 * @param sources Where the panel may load its own files from, and where its frame may lead.
 */
export function panelDocument(
  files: string,
  sources: { readonly own: string; readonly frame: string },
  page = { name: "panel", title: "Report Preview" },
): string {
  const { own, frame } = sources;
  const policy = `default-src 'none'; script-src ${own}; style-src ${own}; connect-src ${own}; font-src data:; frame-src ${frame}`;
  return [
    `<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>${page.title}</title>`,
    `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
    `<link rel="stylesheet" href="${files}/${page.name}.css">`,
    `</head><body><script src="${files}/${page.name}.js"></script></body></html>`,
  ].join("");
}
