import type { DebugFrame, VariableScope } from "../../../engine/fscript/runtime";
import type { Place } from "../../../engine/text/source-file";

export interface Activation {
  readonly frame: DebugFrame;
  /** The greatest `depth` of a tag or statement that can follow it, outside it. */
  readonly depthAfter: number;
  /** The tag or statement that is running in it. A page or loop has none while a loop inside it runs. */
  running: Place | undefined;
  /** The first that ran in it. In a loop, that is the loop's opening tag. */
  first: Place | undefined;
}

/** The pages, loops, scripts, blocks and methods that are under way. */
export class CallStack {
  /** Outermost first. */
  readonly activations: Activation[] = [];
  /**
   * How many tags and statements are under way, one inside another. Stepping goes by this, not by frames,
   * since a loop's tags are steps of the page, although the loop has a frame.
   */
  depth = 0;
  /** What every frame can see, where no page lies at the bottom to supply it. */
  outerScopes: readonly VariableScope[] = [];

  get top(): Activation | undefined {
    return this.activations.at(-1);
  }

  push(frame: DebugFrame): void {
    const depthAfter = this.top?.running ? this.depth - 1 : this.depth;
    this.activations.push({ frame, depthAfter, running: undefined, first: undefined });
  }

  placeOf(index: number): Place | undefined {
    const { activations } = this;
    const own = activations[index];
    return (
      own && (own.running ?? activations[index + 1]?.first ?? own.first ?? activations[index - 1]?.running)
    );
  }

  /** Innermost first. */
  scopesOf(index: number = this.activations.length - 1): VariableScope[] {
    const own = [index, 0].flatMap((at) => this.activations[at]?.frame.scopes() ?? []);
    const all = [...own, ...this.outerScopes];
    return all.filter(({ title }, at) => all.findIndex((each) => each.title === title) === at);
  }
}
