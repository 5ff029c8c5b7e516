/** Input that gets no number. The message names the argument, the value, the limit and the way out. */
export class Refusal extends Error {
  constructor(
    /** `unreadable` shows as #VALUE!, and `uncovered` (outside the product or the method) as #N/A. */
    readonly kind: "unreadable" | "uncovered",
    readonly argument: string,
    readonly reason: string,
  ) {
    super(`${argument}: ${reason}`);
    this.name = "Refusal";
  }
}

export const unreadable = (argument: string, reason: string) => new Refusal("unreadable", argument, reason);
export const uncovered = (argument: string, reason: string) => new Refusal("uncovered", argument, reason);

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
