import { linkLabel, type SourceLink } from "../inspection/source-link";

/** Why there is no page, as plain data. */
export interface Failure {
  readonly title: string;
  readonly message: string;
  readonly code?: string;
  readonly link?: SourceLink;
  /** The line that `link` points into, cut around the place. */
  readonly excerpt?: { readonly before: string; readonly marked: string; readonly after: string };
  /** The blocks and tags that led there, innermost first. */
  readonly chain?: readonly { readonly label: string; readonly link: SourceLink }[];
  /** A name that a script read and nothing had set. It may be an argument that was not sent. */
  readonly missingName?: string;
}

/** As `file:line:column: message`, for a reader that is no browser. */
export function describeFailure({ link, message }: Failure): string {
  return link ? `${linkLabel(link)}:${link.character + 1}: ${message}` : message;
}
