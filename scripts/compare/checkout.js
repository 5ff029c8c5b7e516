/** Loads a checkout's worksheet functions into this process, and calls them as Excel does. */
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

const CACHE = path.join(os.tmpdir(), `anchor-design-compare-${os.userInfo().username}`);
const hash = (...parts) => createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 32);
const read = (file) => fs.readFileSync(file, "utf8");

function filesIn(folder) {
  const names = fs.readdirSync(folder, { recursive: true }).filter((name) => /\.[jt]s$/.test(name));
  return names.sort().map((name) => path.join(folder, name));
}

/** The path of a file in the cache. If it is missing, `write` makes it under another name, so that none is half done. */
function cached(key, write) {
  const file = path.join(CACHE, key);
  if (fs.existsSync(file)) return file;
  fs.mkdirSync(CACHE, { recursive: true, mode: 0o700 });
  write(`${file}.${process.pid}`);
  fs.renameSync(`${file}.${process.pid}`, file);
  return file;
}

/** The checkout's own register.js transpiles each file once. It is loaded only if a file has changed. */
function registerWithCache(root) {
  const register = path.join(root, "test/support/register.js");
  const scripts = filesIn(path.join(root, "scripts")).filter((file) => path.basename(path.dirname(file)) !== "compare");
  const tools = hash([register, path.join(root, "package-lock.json"), ...scripts].map(read));
  let transpile;
  const load = (module, name) => {
    const file = cached(hash(tools, path.relative(root, name), read(name)), (target) => {
      if (!transpile) {
        require(register);
        [transpile, require.extensions[".ts"]] = [require.extensions[".ts"], load];
      }
      transpile({ _compile: (code) => fs.writeFileSync(target, code) }, name);
    });
    module._compile(read(file), name);
  };
  require.extensions[".ts"] = load;
}

class CellError {
  constructor(code, message) {
    Object.assign(this, { code, message });
  }
}

/** `call("NRD", "HVZ", "M12")` gives the result, or `{ code, message }`. It leaves its arguments as they are. */
function openCheckout(root) {
  globalThis.CustomFunctions = { Error: CellError, ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" } };
  registerWithCache(root);
  const exported = filesIn(path.join(root, "src/functions/worksheet")).flatMap((file) => Object.entries(require(file)));
  const functions = new Map(exported.map(([name, run]) => [name.toUpperCase(), run]));
  const call = (name, ...cells) => {
    try {
      return functions.get(name)(...JSON.parse(JSON.stringify(cells)));
    } catch (error) {
      return error instanceof CellError ? error : { code: "exception", message: String(error) };
    }
  };
  return { root, names: [...functions.keys()], call };
}

module.exports = { cached, filesIn, hash, openCheckout, read };
