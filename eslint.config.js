const js = require("@eslint/js");
const officeAddins = require("eslint-plugin-office-addins");
const globals = require("globals");
const messages = require("./scripts/lint-messages");
const typescript = require("typescript-eslint");

/** Each folder of src, and the folders that it may import. Imports point one way, towards the messages. */
const CORE = ["messages", "catalog", "engine", "input", "output"];
const MAY_IMPORT = {
  messages: [],
  catalog: ["messages"],
  engine: ["messages", "catalog"],
  input: ["messages", "catalog", "engine"],
  output: ["messages", "catalog", "engine", "input"],
  host: [],
  sheets: [...CORE, "host", "help"],
  report: [...CORE, "sheets"],
  functions: CORE,
  taskpane: [...CORE, "host", "sheets", "report"],
  files: ["host"],
  workbench: [...CORE, "host", "sheets", "files"],
  help: CORE,
  cli: [],
};

const IN_PANE = ["sheets", "report", "taskpane"];
const INSIDE_CORE = {
  regex: `^(\\.\\./)+(${CORE.join("|")})/`,
  message: "Import the folder's index: the pane takes that from functions.js, and would bundle a second copy of this.",
  allowTypeImports: true,
};

const ON_DEMAND = {
  regex: "^(\\.\\./)+report(/|$)",
  message: "Load the report with import(), so that it stays out of what the add-in loads at start.",
  allowTypeImports: true,
};

const importDirection = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const barred = Object.keys(MAY_IMPORT).filter((other) => other !== folder && !allowed.includes(other));
  const message = `src/${folder} may import only from: ${allowed.join(", ") || "itself"}.`;
  const patterns = [{ regex: `^(\\.\\./)+(${barred.join("|")})(/|$)`, message }];
  if (IN_PANE.includes(folder)) patterns.push(INSIDE_CORE);
  if (allowed.includes("report")) patterns.push(ON_DEMAND);
  return { files: [`src/${folder}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
});

const HOST_GLOBALS = [
  ...["Office", "OfficeExtension", "OfficeRuntime", "Excel", "CustomFunctions", "process"],
  ...Object.keys(globals.browser),
];

function barGlobals(files, names) {
  const message = "This layer runs anywhere, so it knows nothing of Office, the DOM or Node.";
  return { files, rules: { "no-restricted-globals": ["error", ...names.map((name) => ({ name, message }))] } };
}

module.exports = typescript.config(
  { ignores: ["dist", "lib", "coverage"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { eqeqeq: ["error", "smart"] } },
  {
    files: ["**/*.js"],
    languageOptions: { sourceType: "commonjs", globals: globals.node },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    files: ["src/host/excel.ts", "src/host/excel/**"],
    plugins: { "office-addins": officeAddins },
    rules: Object.fromEntries(Object.keys(officeAddins.rules).map((rule) => [`office-addins/${rule}`, "error"])),
  },
  // The metadata generator reads `any` as "whatever the cell holds".
  { files: ["src/functions/worksheet/**", "test/**"], rules: { "@typescript-eslint/no-explicit-any": "off" } },
  {
    files: [`src/{${[...CORE.slice(1), ...IN_PANE, "functions"]}}/**/*.{ts,tsx}`],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { messages },
    rules: { "messages/keep-typed": "error" },
  },
  importDirection,
  barGlobals(
    [...CORE, "sheets", "report"].map((folder) => `src/${folder}/**`),
    HOST_GLOBALS,
  ),
  barGlobals(
    ["src/functions/**"],
    HOST_GLOBALS.filter((name) => name !== "CustomFunctions"),
  ),
);
