/** The most input that one formula takes. Anything larger is refused before it is read. */
export const SIZE_LIMITS = {
  /** The rows of a schedule or a table of loads. Empty rows at the end do not count. */
  rows: 100_000,
  catalogRows: 2_000,
  plateAnchors: 200,
  /** For each of the options `columns` and `rows`. */
  anchorsInLine: 100,
  /** Characters in a cell that is read. */
  text: 1_000,
} as const;
