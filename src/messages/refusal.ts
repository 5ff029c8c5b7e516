import { message, shown, type Text } from "./message";

/** Input that gets no number. Its text names the argument, the value, the limit and the way out. */
export class Refusal extends Error {
  /** `why` in SI units, for the library's users. `message` is the same for `text`. */
  readonly reason: string;

  constructor(
    /** `unreadable` shows as #VALUE!, and `uncovered` (outside the product or the method) as #N/A. */
    readonly kind: "unreadable" | "uncovered",
    readonly argument: string,
    readonly why: Text,
  ) {
    const reason = shown(why, "SI");
    super(`${argument}: ${reason}`);
    this.name = "Refusal";
    this.reason = reason;
  }

  /** The argument, and why it is refused. */
  get text(): Text {
    return message`${this.argument}: ${this.why}`;
  }
}

export const unreadable = (argument: string, why: Text) => new Refusal("unreadable", argument, why);
export const uncovered = (argument: string, why: Text) => new Refusal("uncovered", argument, why);

/** Gives the refusal instead of throwing it. Any other error is a fault, and goes on. */
export function attempt<T>(work: () => T): T | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** The figure, or NaN where its calculation is refused. */
export function orNaN(work: () => number): number {
  const result = attempt(work);
  return result instanceof Refusal ? NaN : result;
}
