import type { Notices } from "../../engine";
import type { Text } from "../../messages";
import { type Content, h } from "../html";
import { prose } from "../math/symbol";
import { type Calculation, namesOf } from "../subjects/calculation";

export function noticeLists({ warnings, assumptions }: Notices, calculation: Calculation): Content {
  const names = namesOf(calculation);
  const items = (texts: Text[]) => texts.map((text) => h`<li>${prose(text, names)}</li>`);
  return [
    warnings.length > 0 && h`<h3>Warnings</h3><ul class="warnings">${items(warnings)}</ul>`,
    h`<h3>Assumptions</h3><ul>${items(assumptions)}</ul>`,
  ];
}
