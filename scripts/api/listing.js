// An entry's public names and signatures as TypeScript sees them, one fact a line.
import ts from 'typescript';
import { fromRoot } from '../support/paths.js';

const { NodeBuilderFlags, ObjectFlags, SymbolFlags, SyntaxKind, TypeFlags } = ts;
const IN_FULL = NodeBuilderFlags.NoTruncation | NodeBuilderFlags.IgnoreErrors | NodeBuilderFlags.OmitParameterModifiers;
const NAMED_TYPE = SymbolFlags.Class | SymbolFlags.Interface | SymbolFlags.TypeAlias;
const LIB = fromRoot('lib/').replaceAll('\\', '/');
const printer = ts.createPrinter({ removeComments: true });

const isOurs = (symbol) => symbol?.declarations?.some((node) => node.getSourceFile().fileName.startsWith(LIB));
const hasModifier = (symbol, flag) => symbol.declarations?.some((node) => ts.getCombinedModifierFlags(node) & flag);
const byName = (symbols) => symbols.toSorted((a, b) => (a.name < b.name ? -1 : 1));

/** Private members, and those that a symbol of ours keys, are out of a caller's reach. */
function isPublic(member) {
  if (member.flags & SymbolFlags.Prototype || hasModifier(member, ts.ModifierFlags.NonPublicAccessibilityModifier)) {
    return false;
  }
  const key = member.valueDeclaration?.name;
  return !key || !(ts.isPrivateIdentifier(key) || (ts.isComputedPropertyName(key) && ts.isIdentifier(key.expression)));
}

class Listing {
  lines = new Set();
  /** Our types that some line names. Exported or not, they are part of that signature. */
  #mentioned = new Set();
  #listed = new Set();
  /** By type, the path under which its members already stand. */
  #paths = new Map();
  #checker;

  constructor(checker, module) {
    this.#checker = checker;
    const exports = byName(checker.getExportsOfModule(module));
    const isDefault = ({ name }) => name === 'default';
    for (const symbol of exports.toSorted((a, b) => isDefault(a) - isDefault(b))) this.#export(symbol.name, symbol);
    for (const symbol of this.#mentioned) {
      if (!this.#listed.has(symbol)) this.#namedType(`unexported ${symbol.name}`, symbol);
    }
  }

  #export(path, exported) {
    const symbol = exported.flags & SymbolFlags.Alias ? this.#checker.getAliasedSymbol(exported) : exported;
    const typeOnly = exported.declarations?.some(ts.isTypeOnlyExportDeclaration);
    if (symbol.flags & SymbolFlags.Value && !typeOnly) this.#value(path, this.#checker.getTypeOfSymbol(symbol));
    if (symbol.flags & NAMED_TYPE) this.#namedType(`type ${path}`, symbol);
    if (symbol.flags & SymbolFlags.NamespaceModule && isOurs(symbol)) {
      for (const inner of byName([...symbol.exports.values()])) this.#export(`${path}.${inner.name}`, inner);
    }
  }

  #namedType(label, symbol) {
    const type = this.#checker.getDeclaredTypeOfSymbol(symbol);
    const parameters = ts.getEffectiveTypeParameterDeclarations(symbol.declarations.at(-1));
    const path = parameters.length ? `${label}<${parameters.map((node) => node.getText()).join(', ')}>` : label;
    // `type Hash = HashObject` gives a class the name that it has already, so the class's members stand here.
    const original = type.aliasSymbol ?? type.symbol;
    const isOriginal = original?.name === symbol.name;
    this.#listed.add(symbol).add(isOriginal ? original : symbol);
    if (isOriginal && isOurs(type.symbol) && this.#hasMembers(type)) this.#members(path, type);
    else this.lines.add(`${path} = ${this.#print(type, isOriginal ? NodeBuilderFlags.InTypeAlias : 0)}`);
  }

  #value(path, type) {
    const isAnonymous = !type.aliasSymbol && !(type.objectFlags & ObjectFlags.Reference) && !type.isClassOrInterface();
    const isForeign = type.symbol && !isOurs(type.symbol);
    const isTopLevel = !path.includes('.');
    if (this.#paths.has(type)) this.lines.add(`${path}: typeof ${this.#paths.get(type)}`);
    else if (
      this.#hasMembers(type) &&
      (isAnonymous ? !isForeign : isTopLevel && isOurs(type.aliasSymbol ?? type.symbol))
    ) {
      if (!path.includes(' ')) this.#paths.set(type, path);
      this.#members(path, type);
    } else this.lines.add(`${path}: ${this.#print(type)}`);
  }

  #hasMembers(type) {
    if (type.isIntersection()) return type.types.every((part) => this.#hasMembers(part));
    if (!(type.flags & TypeFlags.Object) || this.#checker.isArrayLikeType(type)) return false;
    return [type.getProperties(), type.getCallSignatures(), type.getConstructSignatures()].some((all) => all.length);
  }

  #members(path, type) {
    const checker = this.#checker;
    for (const call of type.getCallSignatures()) this.lines.add(path + this.#printSignature(call));
    for (const call of type.getConstructSignatures()) this.lines.add(`new ${path}${this.#printSignature(call)}`);
    for (const { keyType, type: value } of checker.getIndexInfosOfType(type)) {
      this.lines.add(`${path}[${this.#print(keyType)}]: ${this.#print(value)}`);
    }
    // A base such as Transform is named, and its members are left to its own package.
    const bases = this.#foreignBases(type);
    for (const base of bases) this.lines.add(`${path} extends ${this.#print(base)}`);
    for (const member of byName(type.getProperties().filter(isPublic))) {
      if (!isOurs(member) && (bases.length || type.getConstructSignatures().length)) continue;
      const name = checker.symbolToString(member) + (member.flags & SymbolFlags.Optional ? '?' : '');
      this.#value(`${path}.${name}`, checker.getTypeOfSymbol(member));
    }
  }

  #foreignBases(type) {
    const isForeign = (base) => !(base.objectFlags & ObjectFlags.Mapped) && !isOurs(base.aliasSymbol ?? base.symbol);
    const bases = (type.target ?? type).getBaseTypes() ?? [];
    return bases.flatMap((base) => (isForeign(base) ? base : this.#foreignBases(base)));
  }

  #printSignature(signature) {
    const node = this.#checker.signatureToSignatureDeclaration(signature, SyntaxKind.CallSignature, undefined, IN_FULL);
    return this.#printNode(node).replace(/;$/, '');
  }

  #print(type, flags = 0) {
    return this.#printNode(this.#checker.typeToTypeNode(type, undefined, IN_FULL | flags));
  }

  #printNode(node) {
    const visit = (child) => {
      if (child.symbol?.flags & NAMED_TYPE && isOurs(child.symbol)) this.#mentioned.add(child.symbol);
      ts.forEachChild(child, visit);
    };
    visit(node);
    return printer.printNode(ts.EmitHint.Unspecified, node).replace(/\s+/g, ' ');
  }
}

/** The lines of each of `entries`, in the same order. */
export function listEntries(entries) {
  const { config } = ts.readConfigFile(fromRoot('tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, fromRoot(), {}, fromRoot('tsconfig.json'));
  const files = entries.map(({ module }) => `${LIB}${module}.ts`);
  // Without stable ordering, a change anywhere in lib/ may reorder the members of a union.
  const program = ts.createProgram(files, { ...options, stableTypeOrdering: true });
  const checker = program.getTypeChecker();
  return files.map((file) => [...new Listing(checker, checker.getSymbolAtLocation(program.getSourceFile(file))).lines]);
}
