const fs = require("node:fs");
const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const CustomFunctionsMetadataPlugin = require("custom-functions-metadata-plugin");
const { Compilation, sources } = require("webpack");
const { transformers } = require("./scripts/equations");

const outputDir = path.resolve(__dirname, process.env.ANCHOR_DIST || "dist");

/**
 * The generator lets entities through and stops errors. The functions want the reverse: plain values, and error cells
 * handed over, so that one #N/A in a schedule spoils its own row only. No JSDoc tag says so.
 */
function acceptErrorCells(compiler) {
  compiler.hooks.thisCompilation.tap("acceptErrorCells", (compilation) => {
    const stage = Compilation.PROCESS_ASSETS_STAGE_DERIVED;
    compilation.hooks.processAssets.tap({ name: "acceptErrorCells", stage }, (assets) => {
      if (!assets["functions.json"]) return;
      const { functions } = JSON.parse(assets["functions.json"].source());
      const metadata = JSON.stringify({ allowErrorForDataTypeAny: true, functions });
      compilation.updateAsset("functions.json", new sources.RawSource(metadata));
    });
  });
}

const options = { transpileOnly: true, getCustomTransformers: () => transformers };
const typeScript = { rules: [{ test: /\.tsx?$/, loader: "ts-loader", options }] };

function script(name, entry, plugins) {
  return {
    name,
    mode: "production",
    context: __dirname,
    target: ["web", "es2020"],
    entry,
    output: { path: outputDir, filename: `${name}.js`, chunkFilename: `${name}.[name].js`, publicPath: "" },
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    module: typeScript,
    performance: false,
    plugins,
  };
}

const LIBRARY = /^(\.\.\/)+(messages|catalog|engine|input|output)$/;
const WORKSHEET = path.join(__dirname, "src/functions/worksheet");
const worksheetFiles = () => fs.readdirSync(WORKSHEET).map((name) => path.join(WORKSHEET, name));

/** The later ones override the earlier. */
const STYLES = ["taskpane.css", "controls.css", "results.css", "editor.css"];
const rankOf = ({ absoluteFilename }) => STYLES.indexOf(path.basename(absoluteFilename));
const joinStyles = (files) => Buffer.concat(files.sort((a, b) => rankOf(a) - rankOf(b)).map(({ data }) => data));

/** Each part is set up only when it is asked for. */
const parts = {
  functions: () =>
    script("functions", "./src/functions/functions.ts", [
      new CustomFunctionsMetadataPlugin({ input: worksheetFiles(), output: "functions.json" }),
      acceptErrorCells,
      new CopyPlugin({ patterns: ["manifest.xml", { from: "assets", to: "assets" }] }),
    ]),
  taskpane: () => ({
    ...script("taskpane", "./src/taskpane/index.tsx", [
      new CopyPlugin({
        patterns: [
          { context: "src/taskpane", from: "*.html" },
          { context: "src/taskpane", from: "*.css", to: "taskpane.css", transformAll: joinStyles },
        ],
      }),
    ]),
    // No sheet acts on being imported, so each template goes into the part that uses it, which loads on demand.
    module: { rules: [...typeScript.rules, { include: path.join(__dirname, "src/sheets"), sideEffects: false }] },
    // functions.js holds the core folders, and the pane's page loads it first.
    externals: ({ request }, done) => done(null, LIBRARY.test(request) ? "var anchorLibrary" : undefined),
  }),
  workbench: () =>
    [require("./webpack.workbench")(outputDir)]
      .flat()
      .map((part) => (part.module ? { ...part, module: typeScript } : part)),
};

/** `--env functions` builds that part alone. */
module.exports = (env = {}) => {
  const named = Object.keys(parts).filter((name) => env[name]);
  return (named.length ? named : Object.keys(parts)).flatMap((name) => parts[name]());
};
