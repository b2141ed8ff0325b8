import { MEGABYTE, type Budget } from "../fscript/runtime";

/** Joined strings are trees of small pieces until they are read. Past this size that wastes much memory. */
const LARGEST_UNFLATTENED = 2_000_000;

/** The text that a render has produced, held to the output limit. */
export class Output {
  private flattened = "";
  private recent = "";
  private room = 0;

  constructor(private readonly budget: Budget) {}

  get length(): number {
    return this.flattened.length + this.recent.length;
  }

  get text(): string {
    return this.flattened + this.recent;
  }

  write(text: string): void {
    if ((this.recent += text).length > this.room) this.flatten();
  }

  private flatten(): void {
    this.budget.checkOutput(this.length);
    this.recent.charCodeAt(0);
    this.flattened += this.recent;
    this.recent = "";
    this.room = Math.min(LARGEST_UNFLATTENED, this.budget.limits.output * MEGABYTE - this.length);
  }
}
