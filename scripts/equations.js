/**
 * A TypeScript transformer, run by every build and by the tests. It gives each call of `step` or `term` (see
 * src/engine/working/step.ts) its name, its arithmetic as a tree, and the values of its operands:
 *
 *   const A0 = step(trace, "Area", s_cr ** 2, "mm²");
 *   const A0 = step(trace, "Area", s_cr ** 2, "mm²", trace && ["A0", ["^", "s_cr", 2], s_cr]);
 *
 * Arithmetic that a spreadsheet formula cannot show stops the build, with its file and line.
 */
const fs = require("node:fs");
const path = require("node:path");
const ts = require("typescript");

const { factory } = ts;

/** The position of the value among the arguments, and the number of arguments that the caller may give. */
const CALLS = { step: { position: 2, count: 4 }, term: { position: 1, count: 2 }, received: { position: 1, count: 2 } };

const OPERATORS = ["+", "-", "*", "/", "**", "<", "<=", ">", ">=", "===", "!==", "&&", "||"];
const FUNCTIONS = ["abs", "cos", "max", "min", "mod", "radians", "sin", "sqrt"];
const IN_SPREADSHEET = { "**": "^", "===": "=", "!==": "<>", "&&": "AND", "||": "OR" };

const ALLOWED =
  `A step or term may use numbers, local variables, properties, ? :, the operators ! ${OPERATORS.join(" ")}, and ` +
  `PI, ${FUNCTIONS.join(", ")} from working/step.`;

function refuse(node, reason) {
  const file = node.getSourceFile();
  const { line, character } = file.getLineAndCharacterOfPosition(node.getStart());
  throw new Error(`${file.fileName}:${line + 1}:${character + 1}: \`${node.getText()}\` ${reason}`);
}

const loaded = new Map();

/** Runs a TypeScript file that holds no equations. */
function load(name) {
  const file = fs.existsSync(`${name}.ts`) ? `${name}.ts` : path.join(name, "index.ts");
  if (!loaded.has(file)) {
    const code = ts.transpile(fs.readFileSync(file, "utf8"), {
      module: "commonjs",
      target: "es2022",
      esModuleInterop: true,
    });
    const requireFrom = (other) => (other.startsWith(".") ? load(path.join(file, "..", other)) : require(other));
    new Function("exports", "require", code)(loaded.set(file, {}).get(file), requireFrom);
  }
  return loaded.get(file);
}

const isFigure = (name) => load(path.join(__dirname, "../src/catalog/properties")).PROPERTIES[name]?.symbol;

/** The names that a file imports from working/step. */
function importsOf(file) {
  const isFromStep = (node) => ts.isImportDeclaration(node) && node.moduleSpecifier.text.endsWith("/step");
  return file.statements.filter(isFromStep).flatMap((node) => {
    const names = node.importClause?.namedBindings?.elements;
    if (!names || names.some((each) => each.propertyName)) refuse(node, "must import each name as it is.");
    return names.map((each) => each.name.text);
  });
}

const contains = (node, test) => test(node) || node.forEachChild((child) => contains(child, test));

/** The function of the file's top level, or the class, in which a node stands. */
const outermost = (node) => ts.findAncestor(node, ({ parent }) => ts.isSourceFile(parent));

/** Whether the name is that of a parameter or a variable of a function around it. */
function isLocal(identifier) {
  const declares = (node) =>
    (ts.isParameter(node) || ts.isVariableDeclaration(node) || ts.isBindingElement(node)) &&
    node.name.text === identifier.text;
  return ts.findAncestor(identifier, (node) => ts.isFunctionLike(node) && Boolean(contains(node, declares)));
}

const isPath = (node) => ts.isIdentifier(node) || (ts.isPropertyAccessExpression(node) && isPath(node.expression));
const isNot = (node) => ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken;
const isComparison = (node) => ts.isBinaryExpression(node) && /[<=>]/.test(node.operatorToken.getText());

/** Gives the arithmetic as nested arrays, and adds its operands to `operands` in the order of their first use. */
function treeOf(node, imports, operands, isCondition = false) {
  const number = (part) => treeOf(part, imports, operands);
  const condition = (part) => treeOf(part, imports, operands, true);
  const isImported = (name, ...known) => known.includes(name.text) && imports.includes(name.text) && !isLocal(name);
  if (ts.isParenthesizedExpression(node)) return treeOf(node.expression, imports, operands, isCondition);
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (isImported(node, "PI")) return ["PI"];
  if (isPath(node)) {
    const name = node.getText().replace(/[\s?]/g, "");
    if (ts.isIdentifier(node) && name !== "Infinity" && !isLocal(node))
      refuse(node, "is not a local variable, so a trace does not know it. Give it a step or a term of its own.");
    if (name.startsWith("anchor.") && !isCondition && !isFigure(name.slice("anchor.".length)))
      refuse(node, "is not a figure of the product. Those are listed in src/catalog/properties.ts.");
    operands.set(name, node);
    return name;
  }
  if (isNot(node)) return ["NOT", condition(node.operand)];
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken)
    return ["-", number(node.operand)];
  if (ts.isConditionalExpression(node))
    return ["IF", condition(node.condition), number(node.whenTrue), number(node.whenFalse)];
  if (ts.isCallExpression(node) && isImported(node.expression, ...FUNCTIONS))
    return [node.expression.text.toUpperCase(), ...node.arguments.map(number)];
  const operator = ts.isBinaryExpression(node) && node.operatorToken.getText();
  if (!OPERATORS.includes(operator)) refuse(node, `cannot be shown as a formula. ${ALLOWED}`);
  const isLogic = operator === "&&" || operator === "||";
  // In JavaScript `a || 1` is a number, but OR(a,1) is TRUE.
  if (isLogic && !isCondition && !contains(node, (part) => isNot(part) || isComparison(part)))
    refuse(node, `may give a number, and ${IN_SPREADSHEET[operator]} does not. Use a comparison, or ? :.`);
  return [IN_SPREADSHEET[operator] ?? operator, ...[node.left, node.right].map(isLogic ? condition : number)];
}

function literalOf(tree) {
  if (Array.isArray(tree)) return factory.createArrayLiteralExpression(tree.map(literalOf));
  return typeof tree === "number" ? factory.createNumericLiteral(tree) : factory.createStringLiteral(tree);
}

/** The variable or property that takes the value, or else the function that returns it. Empty if there is none. */
function nameOf(node) {
  const { parent } = node;
  if (ts.isParenthesizedExpression(parent) || ts.isConditionalExpression(parent)) return nameOf(parent);
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) {
    const returning = ts.findAncestor(parent, ts.isFunctionLike);
    return returning.name?.text ?? nameOf(returning);
  }
  if (ts.isVariableDeclaration(parent) || ts.isPropertyAssignment(parent)) return parent.name.text ?? "";
  const isAssignment = ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return (isAssignment && (parent.left.name ?? parent.left).text) || "";
}

/** The variable that is undefined when there is no trace: `trace`, of `trace?.as("N_Rk")` or `trace && view(trace)`. */
function traceOf(node) {
  if (ts.isIdentifier(node)) return node;
  return traceOf(node.expression ?? node.left ?? refuse(node, "must start with the variable that holds the trace."));
}

/** Math.pow is slow, and the powers 2 and 1.5 are in most equations. Arithmetic has no side effects, so a base may repeat. */
function withQuickPowers(expression, context) {
  const node = ts.visitEachChild(expression, (child) => withQuickPowers(child, context), context);
  const isPower = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.AsteriskAsteriskToken;
  if (!isPower || !["2", "1.5"].includes(node.right.text)) return node;
  const root = factory.createCallExpression(
    factory.createPropertyAccessExpression(factory.createIdentifier("Math"), "sqrt"),
    undefined,
    [node.left],
  );
  return factory.createParenthesizedExpression(
    factory.createMultiply(node.left, node.right.text === "2" ? node.left : root),
  );
}

/** The argument that the build adds to a call. */
function addedTo(call, imports) {
  const [callee, name] = [call.expression.text, nameOf(call)];
  const mayBeNamedByTrace = callee === "step" && outermost(call).getText().includes(".as(");
  if (!name && callee !== "term" && !mayBeNamedByTrace) refuse(call, "has no name. Assign it to a variable.");
  if (callee === "received") return literalOf(name);
  const operands = new Map();
  const tree = treeOf(call.arguments[CALLS[callee].position], imports, operands);
  const written = factory.createArrayLiteralExpression([literalOf(name), literalOf(tree), ...operands.values()]);
  return factory.createLogicalAnd(traceOf(call.arguments[0]), written);
}

const transformer = (context) => (file) => {
  const imports = importsOf(file);
  const isOurs = (node) => ts.isIdentifier(node) && Object.hasOwn(CALLS, node.text) && imports.includes(node.text);
  function visit(node) {
    if (!ts.isCallExpression(node) || !isOurs(node.expression)) return ts.visitEachChild(node, visit, context);
    const { position, count } = CALLS[node.expression.text];
    const added = addedTo(node, imports);
    const given = Array.from({ length: count }, (_, i) => ts.visitNode(node.arguments[i], visit) ?? literalOf(""));
    if (node.expression.text !== "received") given[position] = withQuickPowers(given[position], context);
    return factory.updateCallExpression(node, node.expression, undefined, [...given, added]);
  }
  return imports.length > 0 ? ts.visitNode(file, visit) : file;
};

// The last three are what ts-jest asks of a transformer. Raise the version after a change, or Jest uses its old cache.
module.exports = { transformers: { before: [transformer] }, name: "equations", version: 4, factory: () => transformer };
