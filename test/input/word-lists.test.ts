/** The notation of the word lists, and the lists' own form. */
import { ENGLISH } from "../../src/input/words/english";
import { OTHER_LANGUAGES } from "../../src/input/words/languages";
import { means, mentions, sourceOf, withWords, wordFor } from "../../src/input/words/match";

test.each([
  ["edge", "edge", "edges hedge"],
  ["edge*", "edge edges", "hedge"],
  ["*edge", "edge hedge", "edges"],
  ["*edge*", "edge hedges", "edg"],
  ["nom*depth", "nomdepth nominaldepth", "depthnom"],
  ["core?drill", "core-drill", "coredrill"],
  ["c#", "c1 c9", "c cx c12"],
  ["(n|v)ed", "ned ved", "ed nved"],
  ["gamma[f|q]", "gamma gammaf gammaq", "gammac gammafq"],
  ["excl., a+", "excl. a+", "excls aa"],
  ["krawędź", "krawędź krawedz", "krawadz"],
  ["*kant* !kantoor", "kantafstand kantoorkant", "kantoor hoofdkantoor"],
  ["*rand* !brand !strand", "rand plattenrand brandrand", "brand amstrand"],
  ["*edge* !hedge, *gap*", "edge hedgegap", "hedge"],
])("%s finds %s, but not %s", (words, found, others) => {
  const pattern = new RegExp(sourceOf(words, "^", "$"));
  expect(`${found} ${others}`.split(" ").filter((text) => pattern.test(text))).toEqual(found.split(" "));
});

test("a meaning has the words of every language", () => {
  const headings = ["edgedistance", "randabstand", "krawedz", "кромка", "brand"];
  expect(headings.map((key) => means("edge", key))).toEqual([true, true, true, true, false]);
});

test("a text is taken as one word, or is searched for the word", () => {
  expect([means("accidental", "uls acc"), mentions("accidental", "uls acc")]).toEqual([false, true]);
  expect(mentions("accidental", "uls access")).toBe(false);
});

test("a second meaning can rule a word out", () => {
  const { test: fits } = wordFor("thicknessHeading", "otherThickness");
  expect(["slabthickness", "platethickness"].map(fits)).toEqual([true, false]);
});

test("a regex can name a meaning, and one that does not exist is an error", () => {
  expect(withWords(/^<anchor>s$/)().test("boulons")).toBe(true);
  expect(withWords(/<ancor>/)).toThrow("ancor");
});

test.each(Object.keys(ENGLISH))("the words for %s are well formed", (meaning) => {
  const lists = [ENGLISH, ...Object.values(OTHER_LANGUAGES)].flatMap((list) => list[meaning] || []);
  const words = lists.join(", ").split(/,\s+/);
  // An empty word or a lone star would fit every text, and a capital letter none.
  expect(words.filter((word) => /^\**$|[,\n\\^${}\p{Lu}]|^ | $/u.test(word))).toEqual([]);
  expect(mentions(meaning as any, "")).toBe(false);
});
