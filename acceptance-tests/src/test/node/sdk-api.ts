// Prints the API of the SDK in the folder given, one fact to a line. Surface.java says how two such lists are compared.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

const sdk = process.argv[2] ?? "sdk";
const sources = ["src", "wallet"]
  .flatMap((folder) => readdirSync(join(sdk, folder), { recursive: true, encoding: "utf8" }).map((name) => join(sdk, folder, name)))
  .filter((file) => file.endsWith(".ts"));
const program = ts.createProgram(sources, {
  strict: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  allowImportingTsExtensions: true,
  noEmit: true,
  types: [],
});
const checker = program.getTypeChecker();
const lines = new Set<string>();

/** Whether the app supplies a value or receives it. Only what it supplies can be required of it. */
type Direction = "in" | "out";

const isOurs = (symbol: ts.Symbol | undefined) =>
  symbol?.declarations?.some((declaration) => !program.isSourceFileDefaultLibrary(declaration.getSourceFile())) ?? false;

const isHidden = (declaration: ts.Declaration | undefined) =>
  declaration !== undefined && (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier) !== 0;

function exportsOf(file: string) {
  const source = program.getSourceFile(join(sdk, file));
  const module = source && checker.getSymbolAtLocation(source);
  return (module ? checker.getExportsOfModule(module) : []).map((symbol) => ({
    name: symbol.name,
    symbol: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
  }));
}

const exported = exportsOf("src/index.ts");
const exportedClasses = new Map(exported.filter(({ symbol }) => symbol.flags & ts.SymbolFlags.Class).map(({ name, symbol }) => [symbol, name]));

/** Types are written out by their structure, so that one which is not exported may be renamed or moved. */
function describe(path: string, type: ts.Type, direction: Direction, enclosing: readonly ts.Type[]) {
  if (enclosing.includes(type)) return;
  const within = [...enclosing, type];
  const symbol = type.getSymbol();
  const className = symbol && exportedClasses.get(symbol);
  if (type.isUnion()) {
    for (const member of type.types) describe(path, member, direction, within);
  } else if (className !== undefined && enclosing.length > 0) {
    lines.add(`${path}: ${className}`);
  } else if (type.isIntersection() || (type.flags & ts.TypeFlags.Object && isOurs(symbol))) {
    describeMembers(path, type, direction, within);
  } else if (type.flags & ts.TypeFlags.Object && symbol) {
    const isList = checker.isArrayType(type);
    const parts = (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(type as ts.TypeReference) : [];
    if (!isList) lines.add(`${path}: ${type.aliasSymbol?.name ?? symbol.name}`);
    for (const part of parts) describe(isList ? `${path}[]` : `${path}<>`, part, direction, within);
  } else if (!(type.flags & ts.TypeFlags.Undefined)) {
    lines.add(`${path}: ${checker.typeToString(type)}`);
  }
}

function describeMembers(path: string, type: ts.Type, direction: Direction, within: readonly ts.Type[]) {
  lines.add(path);
  for (const signature of type.getCallSignatures()) describeCall(path, signature, direction, within);
  for (const index of checker.getIndexInfosOfType(type)) describe(`${path}[key]`, index.type, direction, within);
  for (const property of type.getProperties()) {
    if (isHidden(property.valueDeclaration) || !isOurs(property) || property.name.startsWith("#")) continue;
    const isMethod = property.flags & ts.SymbolFlags.Method;
    if (!(property.flags & ts.SymbolFlags.Optional) && !(isMethod && direction === "out")) {
      lines.add(`${path} ${direction === "in" ? "requires" : "always has"} ${property.name}`);
    }
    describe(`${path}.${property.name}`, checker.getTypeOfSymbol(property), direction, within);
  }
}

function describeCall(path: string, signature: ts.Signature, direction: Direction, within: readonly ts.Type[]) {
  lines.add(path);
  signature.parameters.forEach((parameter, position) => {
    const declaration = parameter.valueDeclaration;
    const optional = declaration && ts.isParameter(declaration) && (checker.isOptionalParameter(declaration) || declaration.dotDotDotToken);
    if (!optional && direction === "out") lines.add(`${path} requires argument ${position}`);
    describe(`${path}(${position})`, checker.getTypeOfSymbol(parameter), direction === "in" ? "out" : "in", within);
  });
  describe(`${path}()`, signature.getReturnType(), direction, within);
}

function describeExport(name: string, symbol: ts.Symbol) {
  const isClass = symbol.flags & ts.SymbolFlags.Class;
  if (symbol.flags & ts.SymbolFlags.Type) describe(name, checker.getDeclaredTypeOfSymbol(symbol), isClass ? "out" : "in", []);
  if (!(symbol.flags & ts.SymbolFlags.Value)) return;
  const value = checker.getTypeOfSymbol(symbol);
  if (!isClass) return describe(name, value, "out", []);
  describeMembers(`typeof ${name}`, value, "out", [value]);
  // An app cannot construct a class that is exported only as a type.
  if (new RegExp(`export type \\{[^}]*\\b${name}\\b`).test(readFileSync(join(sdk, "src/index.ts"), "utf8"))) return;
  lines.add(`${name} is a value`);
  for (const signature of value.getConstructSignatures()) {
    if (!isHidden(signature.declaration)) describeCall(`new ${name}`, signature, "out", [value]);
  }
}

/** A name as it is written, with each variable part as `*`. */
function nameIn(argument: ts.Expression | undefined) {
  if (argument === undefined) return "";
  if (ts.isTemplateExpression(argument)) return argument.head.text + argument.templateSpans.map((span) => `*${span.literal.text}`).join("");
  const type = checker.getTypeAtLocation(argument);
  return type.isStringLiteral() ? type.value : "*";
}

function describeStorage(node: ts.Node) {
  if (ts.isCallExpression(node) && /(indexedDB\.open|\.createObjectStore|Storage\.setItem)$/.test(node.expression.getText())) {
    lines.add(`storage: ${node.expression.getText().split(".").at(-1)} "${nameIn(node.arguments[0])}"`);
  } else if (ts.isNewExpression(node) && node.expression.getText() === "Stored") {
    // What a release stored must be readable, so no field that it lacks may be required.
    for (const type of checker.getTypeArguments(checker.getTypeAtLocation(node) as ts.TypeReference)) {
      describe(`storage: "${nameIn(node.arguments?.[0])}"`, type, "in", []);
    }
  }
  ts.forEachChild(node, describeStorage);
}

const manifest = JSON.parse(readFileSync(join(sdk, "package.json"), "utf8")) as { name: string; exports: Record<string, unknown> };
for (const entry of Object.keys(manifest.exports)) lines.add(`import "${join(manifest.name, entry)}"`);
for (const { name, symbol } of exported) describeExport(name, symbol);
// An app keeps the SDK that it was built with, and talks to the pop-up of whichever release its server runs.
for (const { name, symbol } of exportsOf("src/popup/protocol.ts")) {
  if (name === "Requests" || name === "Results") describe(`pop-up ${name}`, checker.getDeclaredTypeOfSymbol(symbol), name === "Requests" ? "in" : "out", []);
}
// An app sends one kind of request at a time, so a new kind asks nothing of it.
for (const line of lines) if (line.startsWith("pop-up Requests requires ")) lines.delete(line);
for (const source of program.getSourceFiles()) if (sources.includes(source.fileName)) describeStorage(source);
console.log([...lines].sort().join("\n"));
