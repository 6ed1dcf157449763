// Lists what the built type declarations promise, as facts such as "OpenOptions.password" → "string".
import { join } from 'node:path';
import ts from 'typescript';

/** Types that have no name to export: instances of our generic types, and our additions to the DOM's own. */
const probe = (main) => `
  import type { ElementAttributes, ElementProperties, SecurePdf, SecurePdfEventMap } from '${main}';
  export type PropertiesOfSecurePdf = ElementProperties<SecurePdf>;
  export type AttributesOfSecurePdf = ElementAttributes<SecurePdf>;
  export type GlobalEvents = Pick<GlobalEventHandlersEventMap, keyof SecurePdfEventMap>;
  export type GlobalTags = Pick<HTMLElementTagNameMap, 'secure-pdf' | 'secure-pdf-toolbar' | 'secure-pdf-thumbnails'>;`;

/** Private names, and what any Lit element has whether or not we override it. */
const NOT_API = /^(#|__|(prototype|styles|(dis)?connectedCallback)$)/;

export const REQUIRED = '(required)';

/**
 * `entries` maps each entry's name to its declaration file. In a path, `.a` is a member, `.a=` what its setter takes,
 * `(0)` a parameter, `()` a result and `<0>` a type argument. Types that are not exported are spelled out, so their
 * names are free to change.
 */
export function readTypes(entries, dist, add) {
  const probeFile = join(dist, 'probe.ts');
  const options = { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (path) =>
    path === probeFile ? probe(entries['.'].replace('.d.ts', '.js')) : readFile(path);
  const program = ts.createProgram([...Object.values(entries), probeFile], options, host);
  const checker = program.getTypeChecker();
  const exportsOf = (file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));

  const publicNames = new Map();
  for (const [entry, file] of Object.entries(entries)) {
    for (const symbol of exportsOf(file)) {
      add(`types of ${entry}`, symbol.name);
      publicNames.set(
        symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
        symbol.name,
      );
    }
  }

  const isOurs = (symbol) =>
    symbol?.declarations?.some((node) => node.getSourceFile().fileName.startsWith(dist));
  const modifiers = (symbol) =>
    symbol.valueDeclaration ? ts.getCombinedModifierFlags(symbol.valueDeclaration) : 0;

  function walk(path, type, parents = []) {
    if (type.isUnionOrIntersection()) return type.types.forEach((part) => walk(path, part, parents));
    if (!(type.flags & ts.TypeFlags.Object)) return add(path, checker.typeToString(type));
    if (parents.includes(type)) return add(path, 'itself');
    const inside = (suffix, child) => walk(path + suffix, child, [...parents, type]);
    const isNamed = type.symbol?.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class);
    if (checker.isTupleType(type) || (isNamed && !isOurs(type.symbol))) {
      add(path, type.symbol?.name ?? 'tuple');
      const count = type.target?.typeParameters?.length ?? 0;
      if (count > 0)
        checker
          .getTypeArguments(type)
          .slice(0, count)
          .forEach((each, index) => inside(`<${index}>`, each));
      return;
    }
    add(path, 'object');
    // The members of a large exported type are listed once, under its own name.
    const publicName = publicNames.get(type.aliasSymbol) ?? publicNames.get(type.symbol);
    if (publicName && parents.length > 0 && type.getProperties().length > 4) return add(path, publicName);
    const isClass = type.symbol?.flags & ts.SymbolFlags.Class;

    for (const member of type.getProperties()) {
      const isInherited = member.declarations?.length && !isOurs(member) && (isClass || isNamed);
      const isHidden =
        NOT_API.test(member.name) || modifiers(member) & ts.ModifierFlags.NonPublicAccessibilityModifier;
      if (isInherited || isHidden) continue;
      const name = `.${member.name}`;
      inside(name, checker.getTypeOfSymbol(member));
      if (!isClass && !(member.flags & ts.SymbolFlags.Optional)) add(path + name, REQUIRED);
      const setter = member.declarations?.find(ts.isSetAccessor);
      const isField =
        member.flags & ts.SymbolFlags.Property && !(modifiers(member) & ts.ModifierFlags.Readonly);
      if (setter || isField) add(path + name, '(writable)');
      const taken = setter && checker.getTypeAtLocation(setter.parameters[0]);
      if (taken && taken !== checker.getTypeOfSymbol(member)) inside(`${name}=`, taken);
    }
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      signature.parameters.forEach((parameter, index) => {
        inside(`(${index})`, checker.getTypeOfSymbol(parameter));
        if (index < signature.minArgumentCount) add(`${path}(${index})`, REQUIRED);
      });
      inside('()', signature.getReturnType());
    }
  }

  for (const [symbol, name] of [...publicNames, ...exportsOf(probeFile).map((each) => [each, each.name])]) {
    const isGeneric = symbol.flags & ts.SymbolFlags.TypeAlias && symbol.declarations[0].typeParameters;
    if (symbol.flags & ts.SymbolFlags.Type && !isGeneric) walk(name, checker.getDeclaredTypeOfSymbol(symbol));
    if (symbol.flags & ts.SymbolFlags.Value) walk(`typeof ${name}`, checker.getTypeOfSymbol(symbol));
  }
}
