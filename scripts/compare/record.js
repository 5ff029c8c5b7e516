/** The other checkout's process. It makes up the calls, and writes each with its answer as a line of JSON. */
const fs = require("node:fs");
const { CALLS, cellsFor } = require("./calls");
const { openCheckout } = require("./checkout");
const { setSeed } = require("./random");

const [root, file, count, seed, only] = process.argv.slice(2);
const checkout = openCheckout(root);
// Every job asks for the same few lists of products and sizes.
const lookedUp = {};
checkout.lookUp = (...call) => (lookedUp[JSON.stringify(call)] ??= checkout.call(...call));
const names = only ? only.split(/[, ]+/) : checkout.names;
const unknown = names.filter((name) => !CALLS[name] || !checkout.names.includes(name));
if (unknown.length > 0) throw new Error(`${unknown.join(", ")} must be both in the other checkout and in calls.js`);

const turns = [...names, ...names.flatMap((name) => Array(CALLS[name][0]).fill(name))];
const output = fs.openSync(file, "w");
for (let index = 0; index < Number(count); index++) {
  setSeed(seed, index);
  const name = turns[index % turns.length];
  const cells = cellsFor(name, checkout);
  fs.writeSync(output, `${JSON.stringify({ name, cells, answer: checkout.call(name, ...cells) })}\n`);
}
