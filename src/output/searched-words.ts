/**
 * The words that the sheets' own formulas look for in the results of ANCHOR functions. Saved workbooks hold those formulas,
 * so the results must keep these words in every language. test/functions/contract.test.ts pins each of them.
 */
export const SEARCHED = {
  /** In PLATESCHEDULE's first note. The supports' names follow, up to a full stop and a space. */
  uncoveredSupports: "No plate covers these supports, which are not checked: ",
  /** The start of the line of WARNINGS that says why NRD or VRD gives no number. */
  noResistance: "No resistance",
  /** In SPEC's source of a torque that is an upper limit. */
  maximumTorque: "maximum",
  /** In the note of VERIFY's row N+V: the material that the rule is for, and the two utilisations in the rule. */
  ruleForSteel: "steel:",
  ruleForConcrete: "concrete:",
  tensionInRule: "βN",
  shearInRule: "βV",
  /** In the note of VERIFY's row V steel. */
  leverArm: "lever arm",
  /** The start of the description of a check's result in EXPLAIN. */
  designResistance: "Design resistance",
  /** The reference of a warning or an assumption in PLATEEXPLAIN. */
  noticeRow: "note",
  /** The name of the last row of PLATEFORCES. */
  compressionRow: "Compression",
} as const;
