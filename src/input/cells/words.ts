/** Arguments that are words: the concrete's class and state, switches and choices. */
import { type Concrete, CONCRETE_CLASSES, concreteName } from "../../catalog";
import { listOf, unreadable } from "../../messages";
import { type Cell, folded, quote, tidy, type Value, valueOf, wordKey } from "./cells";

const CLASS_BY_NAME = new Map(CONCRETE_CLASSES.map((concrete) => [concreteName(concrete), concrete]));

function ambiguousClass(value: Value, strength: number) {
  const asCylinder = CONCRETE_CLASSES.find(({ fck }) => fck === strength);
  const asCube = CONCRETE_CLASSES.find(({ fckCube }) => fckCube === strength);
  const example = (concrete: Concrete | undefined) => (concrete ? ` (${concreteName(concrete)})` : "");
  const readings = `the cylinder strength${example(asCylinder)} or the cube strength${example(asCube)}`;
  return unreadable("concrete", `${quote(value)} could be ${readings}; give both, as in "C30/37"`);
}

/** "C30/37", "30/C37" or "C30", with or without a unit. */
const STRENGTHS = /^C? ?(\d+(?:\.\d+)?)(?:\/C?(\d+(?:\.\d+)?))?(?: ?(?:MPa|N\/mm[2²]))?$/i;

export function readConcrete(cell: Cell): Concrete | undefined {
  const value = valueOf(cell, "concrete");
  if (value === undefined) return undefined;
  const listed = typeof value === "string" && CLASS_BY_NAME.get(value);
  if (listed) return listed;
  const text = tidy(String(value))
    .replace(/ ?([/\\-]) ?/, "/")
    .replace(/,/g, ".");
  if (/\d ?[pk]si$/i.test(text)) {
    throw unreadable(
      "concrete",
      `${quote(value)} is ACI's f'c; this method needs a class such as "C30/37", and ACI318-19 takes US products`,
    );
  }
  const [, first, second] = STRENGTHS.exec(text) ?? [];
  if (!first || value === 0) throw unreadable("concrete", `${quote(value)} is not a strength class such as "C30/37"`);
  if (!second) throw ambiguousClass(value, Number(first));
  const [fck, fckCube] = [Number(first), Number(second)];
  if (!(fckCube >= 1.1 * fck && fckCube <= 1.35 * fck)) {
    const rule = "the cube strength comes second, and is 1.1 to 1.35 times the cylinder strength";
    throw unreadable("concrete", `${quote(value)} is not a cylinder/cube pair such as "C30/37": ${rule}`);
  }
  return { fck, fckCube };
}

const meaning = (state: boolean, words: string) => words.split(" ").map((word) => [folded(word), state] as const);

/** These include Excel's TRUE and FALSE in each language. Single letters with two meanings are left out. */
const SWITCH_WORDS = new Map([
  ...meaning(true, "true yes y ja j oui sì sim tak ano áno kyllä igen da evet да ναι"),
  ...meaning(true, "wahr vrai vero verdadero verdadeiro waar sant sann sand tosi prawda pravda igaz"),
  ...meaning(false, "false no n nein non nee neen nej nei não nie ne ei nem nu hayır нет όχι"),
  ...meaning(false, "falsch faux falso onwaar falskt falsk usann epätosi fałsz nepravda hamis"),
]);

const CRACKED =
  "cracked|gerissen(e[rm]?)?|fissur(ee?|ado)|fessurato|fisurado|agrietado|fendilhado|gescheurd|" +
  "sprucken|revnet|risset|opprisset|zarysowany|spekany|halkeillut|repedt|berepedt";
const CONCRETE = "(?:concrete|beton[g]?|calcestruzzo|hormigon|concreto|betao|betoni)?";
const CRACK_STATE = new RegExp(
  `^${CONCRETE}(no[nt]?|un|nicht|nao|sin|on|niet|nie|ikke|[ou])?(?:${CRACKED})${CONCRETE}$`,
);
const CRACK_WORDS = new Map([
  ...SWITCH_WORDS,
  ...meaning(true, "cracked strhlinami"),
  ...meaning(false, "non-cracked uncracked beztrhlin halkeilematon repedésmentes sinfisurar"),
]);

/** Yes or no, or `undefined` for any other cell. */
export function switchIn(cell: Cell): boolean | undefined {
  if (typeof cell === "boolean") return cell;
  return typeof cell === "string" ? (SWITCH_WORDS.get(cell) ?? SWITCH_WORDS.get(folded(wordKey(cell)))) : undefined;
}

function crackStateIn(text: string): boolean | undefined {
  const key = folded(wordKey(text));
  const state = CRACK_STATE.exec(key);
  return state ? !state[1] : CRACK_WORDS.get(key);
}

export function readCracked(cell: Cell): boolean | undefined {
  const value = valueOf(cell, "cracked");
  if (value === undefined || typeof value === "boolean") return value;
  const state = typeof value === "string" ? (CRACK_WORDS.get(value) ?? crackStateIn(value)) : undefined;
  if (state !== undefined) return state;
  throw unreadable(
    "cracked",
    `${quote(value)} could mean cracked or non-cracked; give TRUE, FALSE or one of those words`,
  );
}

export function toSwitch(value: Value, argument: string): boolean {
  const state = switchIn(value);
  if (state === undefined) throw unreadable(argument, `${quote(value)} is neither TRUE nor FALSE`);
  return state;
}

/** Reads one of `choices`, or one of the `aliases` that stand for them. */
export function choiceOf<Choice extends string>(choices: readonly Choice[], aliases: Record<string, Choice> = {}) {
  const spellings = [...choices.map((choice) => [choice, choice] as const), ...Object.entries(aliases)];
  const byKey = new Map(spellings.flatMap(([word, choice]) => [word, wordKey(word)].map((key) => [key, choice])));
  return (value: Value, argument: string): Choice => {
    const choice = byKey.get(String(value)) ?? byKey.get(wordKey(String(value)));
    if (choice === undefined) throw unreadable(argument, `${quote(value)} is not ${listOf(choices)}`);
    return choice;
  };
}
