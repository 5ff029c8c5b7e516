/**
 * Shows that a change has altered no result. It makes the same random calls of every worksheet function in this
 * checkout and in another, and prints the differences. It exits with 1 if there are any.
 */
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const readline = require("node:readline");
const { parseArgs } = require("node:util");
const { cached, filesIn, hash, openCheckout, read } = require("./checkout");
const { Differences } = require("./differences");

const USAGE = "Usage: npm run compare -- <other checkout> [--calls 3000] [--seed 1] [--only EXPLAIN,PLATE]";

/** The file of the calls and the other checkout's answers. Its key is the source, so uncommitted changes count too. */
function recording(other, settings) {
  const sources = [__dirname, path.join(other, "src"), path.join(other, "scripts")].flatMap(filesIn);
  return cached(hash(settings, [path.join(other, "package.json"), ...sources].map(read)), (file) =>
    execFileSync(process.execPath, [path.join(__dirname, "record.js"), other, file, ...settings], { stdio: "inherit" }),
  );
}

async function main() {
  const text = (usual) => ({ type: "string", default: usual });
  const options = { calls: text("3000"), seed: text("1"), only: text("") };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (positionals.length !== 1 || !/^[1-9]\d*$/.test(values.calls)) throw new Error(USAGE);
  const file = recording(path.resolve(positionals[0]), [values.calls, values.seed, values.only.toUpperCase()]);
  const { call } = openCheckout(path.resolve(__dirname, "../.."));
  const differences = new Differences();
  for await (const line of readline.createInterface({ input: fs.createReadStream(file) })) {
    const { name, cells, answer } = JSON.parse(line);
    differences.add(name, cells, answer, call(name, ...cells));
  }
  console.log(differences.report());
  process.exitCode = differences.groups.size > 0 ? 1 : 0;
}

main().catch((error) => {
  console.error(error.message === USAGE ? USAGE : error);
  process.exitCode = 2;
});
