/**
 * An ESLint rule that keeps a message's quantities typed until `shown` writes them (see src/messages/message.ts).
 * TypeScript allows each of these mistakes, and each would show mm or kN to someone who works in inches and kips.
 */
const REPORTS = {
  asString: "This would write the message in SI. Use message`…`, sentences() or joined(), and shown() at the edge.",
  compared: "Two messages with the same words are not equal. Decide by a typed field, or use isSameText().",
  ofRefusal: "This is in SI, for the library's users. Use the refusal's `why` or `text`.",
  bareQuantity: "A quantity in plain text is not converted. Write it as message`${mm(60)}`.",
};

/** A figure or a placeholder before one of the engine's units. The 125 of the size M16x125 is always in mm. */
const QUANTITY = /[\d\0] (mm[²³]?|kNm?|Nm|N\/mm²)(?![\w/^]| in the size)/;
/** Text in quotes is an example of what to type. */
const QUOTED = /"[^"]*"/g;

/** The help is the same in both systems of units. The others are codes, which no user sees. */
const NOT_CONVERTED =
  "Property[key.name=/^(help|helpBy|when)$/] *, TSLiteralType > *, BinaryExpression[operator='==='] > *";

function create(context) {
  const { getTypeAtLocation, program } = context.sourceCode.parserServices;
  const partsOf = (type) => (type.isUnion() ? type.types : [type]);
  const isNamed = (type, name) => partsOf(type).some((part) => part.symbol?.name === name);
  const isMessage = (node) => isNamed(getTypeAtLocation(node), "Message");
  const holdsMessages = (node) => {
    const item = program.getTypeChecker().getIndexTypeOfType(getTypeAtLocation(node), 1);
    return item !== undefined && isNamed(item, "Message");
  };
  const report = (messageId, nodes) => nodes.forEach((node) => context.report({ node, messageId }));
  const exempt = new Set();
  const checkWords = (node, words) => {
    if (!exempt.has(node) && QUANTITY.test(words.replace(QUOTED, ""))) report("bareQuantity", [node]);
  };
  return {
    [NOT_CONVERTED]: (node) => exempt.add(node),
    "Literal:exit": (node) => checkWords(node, String(node.value)),
    "TemplateLiteral:exit"(node) {
      checkWords(node, node.quasis.map(({ value }) => value.cooked).join("\0"));
      if (node.parent.type !== "TaggedTemplateExpression") report("asString", node.expressions.filter(isMessage));
    },
    "BinaryExpression[operator='+'], AssignmentExpression[operator='+=']": ({ left, right }) =>
      report("asString", [left, right].filter(isMessage)),
    "BinaryExpression[operator=/^[!=]==$/]"(node) {
      if (isMessage(node.left) && isMessage(node.right)) report("compared", [node]);
    },
    "CallExpression[callee.name='String']": (node) => report("asString", node.arguments.filter(isMessage)),
    "CallExpression[callee.property.name='join']": ({ callee }) =>
      report("asString", [callee.object].filter(holdsMessages)),
    "CallExpression[callee.property.name=/^(includes|indexOf)$/]": (node) =>
      report("compared", node.arguments.filter(isMessage)),
    "NewExpression[callee.name='Set']": (node) => report("compared", node.arguments.filter(holdsMessages)),
    ":matches(JSXElement, JSXFragment) > JSXExpressionContainer"({ expression, parent }) {
      const writesIt = /^(InWords|Symbols)$/.test(parent.openingElement?.name.name);
      if (!writesIt && (isMessage(expression) || holdsMessages(expression))) report("asString", [expression]);
    },
    "MemberExpression[property.name=/^(reason|message)$/]"(node) {
      if (isNamed(getTypeAtLocation(node.object), "Refusal")) report("ofRefusal", [node]);
    },
  };
}

module.exports = { rules: { "keep-typed": { meta: { type: "problem", messages: REPORTS }, create } } };
