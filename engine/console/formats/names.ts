export const FORMATS = ["print", "text", "outline", "table", "json", "yaml", "plist", "xml"] as const;
export type Format = (typeof FORMATS)[number];
