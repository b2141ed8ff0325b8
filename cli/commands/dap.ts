import type { Command } from "commander";
import type { RunSettings } from "../../engine/report";
import { DebugAdapter } from "../../preview/debug/adapter";
import type { PreviewWindow, Surroundings } from "../../preview/debug/surroundings";
import { actionUrl } from "../../preview/render/addresses";
import { addExamples } from "../command";
import { DIST } from "../dist";
import { addRunOptions, type RunOptions, runSettings } from "../run-options";

export function define(command: Command): void {
  addExamples(addRunOptions(command), "dap", "dap --limit time=60").action((options: RunOptions) => {
    new DebugAdapter(terminalSurroundings(runSettings(options))).start(process.stdin, process.stdout);
  });
}

function terminalSurroundings(settings: RunSettings): Surroundings {
  return {
    dist: DIST,
    base: process.cwd(),
    previewsByDefault: false,
    settings: () => settings,
    buffers: () => new Map(),
    async openPreview({ folder, data }): Promise<PreviewWindow> {
      const { Preview } = await import("../../preview/host/preview");
      const preview = await Preview.start({ folder, dist: DIST, data, settings });
      return {
        preview,
        show(action = preview.wrapper.initialAction?.name.text ?? "", given): Promise<string> {
          const url = actionUrl({ root: preview.gate.root, action, arguments: given });
          return Promise.resolve(`Open the preview in a browser: ${url}`);
        },
        release: () => preview.close(),
      };
    },
  };
}
