import { figuresIn, message, shown, type Text } from "./message";

/** Input that gets no number. Its text names the argument, the value, the limit and the way out. */
export class Refusal extends Error {
  /** `why` in SI units, for the library's users. `message` is the same for `text`. */
  readonly reason: string;

  constructor(
    /** `unreadable` shows as #VALUE!, and `uncovered` (outside the product or the method) as #N/A. */
    readonly kind: "unreadable" | "uncovered",
    readonly argument: string,
    readonly why: Text,
    /** The value that is refused, where the argument has several: "s1" or "s2". */
    readonly part?: string,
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

  /** In mm, where a length is refused. */
  get refusedLength(): number | undefined {
    return figuresIn(this.why).find(({ isRefused }) => isRefused)?.value;
  }

  /** The same refusal, with a hint at its end. */
  withHint(hint: Text): Refusal {
    return new Refusal(this.kind, this.argument, message`${this.why}; ${hint}`, this.part);
  }
}

export const unreadable = (argument: string, why: Text, part?: string) =>
  new Refusal("unreadable", argument, why, part);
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
