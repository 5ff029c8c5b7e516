/** The ESLint rule that keeps messages typed, on lines that TypeScript lets through. */
import { spawnSync } from "node:child_process";
import path from "node:path";
import { ROOT } from "../support/dist";

const START = `import { type Refusal, message, mm, sentences, shown, type Text } from "../../messages";
declare const text: Text, texts: Text[], refusal: Refusal;`;

const LINES = [
  ["`${text} is too near`", "asString"],
  ['"Note: " + mm(5)', "asString"],
  ["String(text)", "asString"],
  ['texts.join(" ")', "asString"],
  ["<p>{text}</p>", "asString"],
  ["text === texts[0]", "compared"],
  ["new Set(texts)", "compared"],
  ["refusal.reason", "ofRefusal"],
  ['"at least 60 mm"', "bareQuantity"],
  ["`${60} kN`", "bareQuantity"],
  ["message`${text} at ${mm(5)}`"],
  ['shown(sentences(...texts), "US")'],
  [`'write "60 mm"'`],
];

test("each line is reported for its own mistake, and the right ones are not", () => {
  const input = [START, ...LINES.map(([code], i) => `export const line${i} = ${code};`)].join("\n");
  const command = [path.join(ROOT, "node_modules/eslint/bin/eslint.js"), "--format", "json", "--stdin"];
  const file = ["--stdin-filename", "src/taskpane/parts/text.tsx"];
  const { stdout } = spawnSync(process.execPath, [...command, ...file], { cwd: ROOT, input, encoding: "utf8" });
  const found = JSON.parse(stdout)[0].messages.map(({ line, messageId }) => [LINES[line - 3][0], messageId]);
  expect(found).toEqual(LINES.filter(([, mistake]) => mistake));
});
