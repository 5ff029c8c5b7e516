import type { TitleBlock } from "../../input";
import { h, type Html } from "../html";

export function titleBlock(heading: string, title: TitleBlock = {}): Html {
  const { project, subject, reference, designer, checker, date } = title;
  const signing = (role: string, name?: string) =>
    h`<tr class="sign"><th>${role}</th><td>${name}</td><th>Signature</th><td></td><th>Date</th><td></td></tr>`;
  const widths = [12, 25, 10, 24, 10, 19].map((width) => h`<col style="width:${width}%">`);
  return h`<h1>${heading}</h1><table class="signing"><colgroup>${widths}</colgroup>
<tr><th>Project</th><td colspan="3">${project}</td><th>Reference</th><td>${reference}</td></tr>
<tr><th>Subject</th><td colspan="3">${subject}</td><th>Issued</th><td>${date}</td></tr>
${signing("Designed by", designer)}${signing("Checked by", checker)}</table>`;
}
