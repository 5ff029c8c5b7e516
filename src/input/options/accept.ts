/** The value of the option `accept`. */
import { FINDINGS } from "../../engine";
import { unreadable } from "../../messages";
import { quote, type Value } from "../cells/cells";

const CODES = Object.keys(FINDINGS);

const keyOf = (text: string) => text.toLowerCase().replace(/[^\p{L}\d]/gu, "");

/** The codes in their own spelling and order, as one text. They may be typed with the brackets that a note shows. */
export function readCodes(value: Value, name: string): string | undefined {
  const given = String(value)
    .split(/[,;\n]|\] *\[/)
    .filter((text) => keyOf(text) !== "" && keyOf(text) !== "none")
    .map((text) => {
      const code = CODES.find((each) => keyOf(each) === keyOf(text));
      if (code) return code;
      if (keyOf(text) === "fail") throw unreadable(name, "a FAIL cannot be accepted; change the design");
      throw unreadable(name, `${quote(text.trim())} is not the code of a REVIEW; the codes are ${CODES.join(", ")}`);
    });
  return CODES.filter((code) => given.includes(code)).join(", ") || undefined;
}
