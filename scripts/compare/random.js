/** Random choices that a seed repeats. */
const { hash } = require("./checkout");

let state = 0;
const setSeed = (...parts) => (state = parseInt(hash(parts).slice(0, 8), 16));

/** From 0 to below 1, by the Mulberry32 generator. */
function random() {
  state = (state + 0x6d2b79f5) | 0;
  let bits = Math.imul(state ^ (state >>> 15), 1 | state);
  bits = (bits + Math.imul(bits ^ (bits >>> 7), 61 | bits)) ^ bits;
  return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
}

const chance = (probability) => random() < probability;
const between = (least, most) => least + (most - least) * random();
const whole = (least, most) => Math.floor(between(least, most + 1));
const pick = (...items) => items[whole(0, items.length - 1)];
/** One of the texts in "a|b|c". */
const word = (list) => pick(...list.split("|"));
const maybe = (probability, value) => (chance(probability) ? value : undefined);
const several = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const rounded = (value, digits = 3) => Number(value.toPrecision(digits));

module.exports = { between, chance, maybe, pick, rounded, setSeed, several, whole, word };
