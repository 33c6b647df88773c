// Finds every sentence that can reach a user, by following values back from the places where they are said.
import { relative } from 'node:path';
import ts from 'typescript';

/** A property, variable or parameter with such a name holds words for the user. */
const SPOKEN = /^(?:message|remedy|advice|reason|summary|doubts?|faults?|readAs|usedAs)$/;
/** So do the arguments of these. */
const SPEAKERS = /^(?:UsageError|say|tell|spoken|progress|doubt|description|helpOption|helpCommand)$/;
/** And what follows the flags in these. */
const OPTIONS = /^(?:option|requiredOption|argument|Option|version)$/;
/** Methods whose result is made of their receiver's or their arguments' words. */
const PASSING = /^(?:join|map|flatMap|filter|trim|trimEnd|slice|concat|get|at|find|flat|replace|toSorted)$/;

/** Where the trail leads to words that go into records or into the manual. */
const NOT_MESSAGES = /marc\/write|irbis\/convert|flat\/worded|native\/prose|unprinted\/omissions/;

const [ANY, NUMBER] = ['\u0001', '\u0002'];
const MOST_VARIANTS = 12;

const nameOf = (node) => (node && (ts.isPropertyAccessExpression(node) ? node.name : node).text) ?? '';
const isChoice = (node) => ts.isBinaryExpression(node) && /^(?:\?\?|\|\||&&)$/.test(node.operatorToken.getText());

class Tracer {
  found = new Map();
  followed = new Set();
  /** For each declaration, the expressions that are given to it: arguments, assignments, pushed items. */
  given = new Map();

  constructor(checker) {
    this.checker = checker;
  }

  declarationsOf(node) {
    const isShort = ts.isShorthandPropertyAssignment(node.parent);
    let symbol = isShort
      ? this.checker.getShorthandAssignmentValueSymbol(node.parent)
      : this.checker.getSymbolAtLocation(node);
    if (symbol && symbol.flags & ts.SymbolFlags.Alias) symbol = this.checker.getAliasedSymbol(symbol);
    return symbol?.declarations ?? [];
  }

  give(declaration, value) {
    if (declaration && !this.given.get(declaration)?.push(value)) this.given.set(declaration, [value]);
  }

  /** Notes where values go, and returns those that are said here. */
  visit(node) {
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
      const [name, values] = [nameOf(node.expression), [...(node.arguments ?? [])]];
      if (/^(?:push|unshift|add)$/.test(name) && ts.isPropertyAccessExpression(node.expression)) {
        const list = node.expression.expression;
        if (SPOKEN.test(nameOf(list))) return values;
        for (const each of this.declarationsOf(list)) for (const value of values) this.give(each, value);
      }
      if (SPEAKERS.test(name) || node.expression.kind === ts.SyntaxKind.SuperKeyword) return values;
      if (OPTIONS.test(name)) return values.flatMap((value, at) => (at > 0 || ts.isSpreadElement(value) ? value : []));
      if (!values.some((value) => this.mayBeWords(value))) return [];
      const { parameters = [] } = this.checker.getResolvedSignature(node)?.declaration ?? {};
      values.forEach((value, at) => this.give(parameters[Math.min(at, parameters.length - 1)], value));
      return values.filter((_, at) => SPOKEN.test(nameOf(parameters[at]?.name)) && name !== 'Error');
    }
    if (ts.isBinaryExpression(node) && /^(?:\?\?|\|\||\+)?=$/.test(node.operatorToken.getText())) {
      if (SPOKEN.test(nameOf(node.left))) return [node.right];
      if (ts.isIdentifier(node.left)) for (const each of this.declarationsOf(node.left)) this.give(each, node.right);
    }
    const isProperty = ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node);
    if (!isProperty && !ts.isVariableDeclaration(node)) return [];
    const value = node.initializer ?? (isProperty ? node.name : undefined);
    if (value && SPOKEN.test(nameOf(node.name))) return this.isExplained(value) ? [] : [value];
    if (isProperty && this.mayBeWords(value)) {
      const type = this.checker.getContextualType(node.parent)?.getNonNullableType();
      for (const each of type?.getProperty(nameOf(node.name))?.declarations ?? []) this.give(each, value);
    }
    return [];
  }

  /** A field's shape and explanation, which is the field reference's to translate. */
  isExplained(value) {
    return (
      ts.isArrayLiteralExpression(value) && value.elements.length === 2 && /schema/.test(value.getSourceFile().fileName)
    );
  }

  mayBeWords(node) {
    return (
      ts.isStringLiteralLike(node) ||
      ts.isTemplateExpression(node) ||
      ts.isConditionalExpression(node) ||
      ts.isIdentifier(node)
    );
  }

  /** The texts that an expression can be, with a mark for each part that is not known here. */
  variants(node, depth = 0) {
    if (ts.isStringLiteralLike(node)) return [node.text];
    if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node)) return this.variants(node.expression, depth);
    const all = (...nodes) => [...new Set(nodes.flatMap((each) => this.variants(each, depth)))];
    if (ts.isConditionalExpression(node)) return all(node.whenTrue, node.whenFalse);
    if (isChoice(node))
      return node.operatorToken.getText() === '&&' ? ['', ...all(node.right)] : all(node.left, node.right);
    if (ts.isTemplateExpression(node)) {
      return this.joined(
        [node.head.text, ...node.templateSpans.flatMap((span) => [span.expression, span.literal.text])],
        depth,
      );
    }
    if (ts.isBinaryExpression(node) && node.operatorToken.getText() === '+' && !this.isNumber(node)) {
      return this.joined([node.left, node.right], depth);
    }
    if (this.isNumber(node)) return [NUMBER];
    if (ts.isCallExpression(node) && nameOf(node.expression) === 'counted') {
      const [one = '', many = `${one}s`] = node.arguments.slice(1).map((word) => word.text);
      for (const noun of [one, many]) this.keep(`${NUMBER} ${noun}`, node);
      return [ANY];
    }
    // A choice of wordings that was given a name is still part of the sentence.
    const [{ initializer } = {}] = ts.isIdentifier(node)
      ? this.declarationsOf(node).filter(ts.isVariableDeclaration)
      : [];
    const isWording =
      initializer && this.mayBeWords(initializer) && initializer.parent.parent.flags & ts.NodeFlags.Const;
    if (isWording && depth < 3) return this.variants(initializer, depth + 1);
    this.follow(node);
    return [ANY];
  }

  isNumber(node) {
    if (ts.isCallExpression(node) && /^(?:toLocaleString|toFixed|figure)$/.test(nameOf(node.expression))) return true;
    return Boolean(this.checker.getTypeAtLocation(node).getNonNullableType().flags & ts.TypeFlags.NumberLike);
  }

  joined(parts, depth) {
    return parts.reduce(
      (texts, part, at) => {
        const isQuoted = /"$/.test(typeof parts[at - 1] === 'string' ? parts[at - 1] : '') && /^"/.test(parts[at + 1]);
        let own = typeof part === 'string' ? [part] : isQuoted ? [ANY] : this.variants(part, depth);
        if (own.length * texts.length > MOST_VARIANTS) {
          for (const text of own) this.keep(text, part);
          own = [ANY];
        }
        return texts.flatMap((text) => own.map((each) => text + each));
      },
      [''],
    );
  }

  say(node) {
    if (node && !this.followed.has(node)) for (const text of this.variants(node)) this.keep(text, node);
    this.followed.add(node);
  }

  /** Goes back to wherever a value may have been worded. */
  follow(node) {
    if (this.followed.has(node)) return;
    this.followed.add(node);
    if (ts.isFunctionLike(node)) {
      const inside = (each) =>
        (ts.isReturnStatement(each)
          ? this.say(each.expression)
          : ts.isFunctionLike(each) || void each.forEachChild(inside)) && undefined;
      return node.body && (ts.isBlock(node.body) ? node.body.forEachChild(inside) : this.say(node.body));
    }
    if (ts.isArrayLiteralExpression(node)) return node.elements.forEach((each) => this.say(each));
    if (ts.isObjectLiteralExpression(node)) return node.properties.forEach((each) => this.say(each.initializer));
    if (ts.isSpreadElement(node) || ts.isElementAccessExpression(node)) return this.say(node.expression);
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
      const [callee, name] = [node.expression, nameOf(node.expression)];
      if (name === 'Map' || name === 'capitalise') return node.arguments?.forEach((each) => this.say(each));
      if (!PASSING.test(name) || !ts.isPropertyAccessExpression(callee)) return this.follow(callee);
      const isMapped = /map$/i.test(name);
      return this.say(isMapped ? node.arguments[0] : callee.expression);
    }
    if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return;
    for (const each of this.declarationsOf(node)) {
      if (!isOurs(each.getSourceFile().fileName)) continue;
      if (ts.isFunctionLike(each)) this.follow(each);
      this.say(each.initializer);
      for (const value of this.given.get(each) ?? []) this.say(value);
      if (!ts.isBindingElement(each)) continue;
      const owner = each.parent.parent;
      // What is taken apart is a variable's value, a loop's list, or the list whose method calls a function.
      const outer = owner.parent.parent?.expression;
      if (ts.isArrayBindingPattern(each.parent))
        this.say(owner.initializer ?? (ts.isParameter(owner) ? outer?.expression : outer));
      else {
        const property = this.checker
          .getTypeAtLocation(each.parent)
          .getProperty(nameOf(each.propertyName ?? each.name));
        for (const typed of property?.declarations ?? [])
          for (const value of [typed.initializer, ...(this.given.get(typed) ?? [])]) this.say(value);
      }
    }
  }

  keep(text, node) {
    const source = node.getSourceFile();
    if (!isOurs(source.fileName) || NOT_MESSAGES.test(source.fileName) || this.isExplained(node.parent)) return;
    const place = `${relative('.', source.fileName)}:${source.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
    for (const sentence of sentencesOf(text)) if (!this.found.has(sentence)) this.found.set(sentence, place);
  }
}

/** The product's words for readers have their own tables, and so has the workbench. The model holds users' words. */
const isOurs = (file) =>
  /\/src\//.test(file) && !/node_modules|\/(?:words|terms|client|workbench|model\/record)[/.]/.test(file);

/* eslint-disable no-control-regex */
/** Cuts a text as `src/translate` does, and numbers the blanks of each sentence. */
function sentencesOf(text) {
  return (
    text
      .split(/\n|(?<=[^.][.?!]) +(?=[A-Z"\x01\x02])|(?<=[a-z)"\x01]\.)(?=\x01$)| {2,}/)
      .map((sentence) =>
        sentence
          .replace(/^\x01(?=[A-Z]|pinakes)/, '')
          .replace(/\x01+/g, ANY)
          .trim(),
      )
      .filter((sentence) => /(?:^|[ (])[A-Za-z][a-z]+(?:$|[ .,:;)?])/.test(sentence.replace(/`.*?`|".*?"/g, '')))
      // A lone word is most often a value. The few that are said are listed in foreign.js.
      .filter((sentence) => /^[A-Z][a-z]+[.:]$| /.test(sentence) && !/^pinakes[ :]+\w* ?\S+(?: \x01)?$/.test(sentence))
      .filter((sentence) => sentence !== `the ${ANY}`)
      .map((sentence) => {
        let count = 0;
        return sentence.replace(/[\x01\x02]/g, (mark) => `{${mark === NUMBER ? '#' : ''}${count++}}`);
      })
  );
}

/** Each English sentence, with blanks as `{0}` or for a number `{#0}`, and the first place that says it. */
export function extract() {
  const config = ts.getParsedCommandLineOfConfigFile(
    'tsconfig.json',
    {},
    { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} },
  );
  const program = ts.createProgram(config.fileNames, config.options);
  const tracer = new Tracer(program.getTypeChecker());
  const said = [];
  const walk = (node) => {
    said.push(...tracer.visit(node));
    node.forEachChild(walk);
  };
  for (const source of program.getSourceFiles()) if (isOurs(source.fileName)) walk(source);
  for (const node of said) tracer.say(node);
  return tracer.found;
}
