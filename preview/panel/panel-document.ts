/**
 * The panel's page, which its script fills.
 * @param files The address of the folder that holds the built `panel.js` and `panel.css`.
 * @param sources Where the panel may load its own files from, and where its frame may lead.
 */
export function panelDocument(
  files: string,
  sources: { readonly own: string; readonly frame: string },
): string {
  const { own, frame } = sources;
  const policy = `default-src 'none'; script-src ${own}; style-src ${own}; connect-src ${own}; font-src data:; frame-src ${frame}`;
  return [
    '<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>Report Preview</title>',
    `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
    `<link rel="stylesheet" href="${files}/panel.css">`,
    `</head><body><script src="${files}/panel.js"></script></body></html>`,
  ].join("");
}
