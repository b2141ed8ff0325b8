import type { FileEdits, Project, Report } from "../../analysis";
import { relativeTo } from "../../paths";
import { fileMentions } from "../navigation/file-mentions";
import { byFile } from "../navigation/reference";

/** Of a file or a folder. */
export interface Move {
  readonly from: string;
  readonly to: string;
}

/** The edits that keep `Filename`, `resources` links and `include` tags right, to be made before the files move. */
export function followMoves(project: Project, moves: readonly Move[]): FileEdits[] {
  const reports = new Set(moves.map(({ from }) => project.report(from)));
  return byFile(
    [...reports].flatMap((report) =>
      fileMentions(report).flatMap(({ file, span, path, respell }) => {
        const name = nameAfter(report, moves, path);
        const text = name === undefined ? undefined : respell(name);
        return text === undefined ? [] : { file, span, text };
      }),
    ),
  );
}

/** Undefined for a file that stays, or that leaves the report, where no name could reach it. */
function nameAfter({ folder }: Report, moves: readonly Move[], path: string): string | undefined {
  const move = moves.find(({ from }) => from === path || relativeTo(from, path) !== undefined);
  return move && relativeTo(folder, move.to + path.slice(move.from.length));
}
