export const FORMATS = ["print", "text", "json", "yaml", "plist", "xml"] as const;
export type Format = (typeof FORMATS)[number];
