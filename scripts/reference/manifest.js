// Reads the elements' public interface from the source, as a Custom Elements Manifest.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { ROOT } from '../paths.js';

const TAGS = {
  SecurePdf: 'secure-pdf',
  SecurePdfToolbar: 'secure-pdf-toolbar',
  SecurePdfThumbnails: 'secure-pdf-thumbnails',
};
const ENTRY = 'dist/standalone/secure-pdf.js';

export function readManifest() {
  const modules = readdirSync(join(ROOT, 'src/loader'), { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `src/loader/${name.replaceAll('\\', '/')}`)
    .map((path) =>
      ts.createSourceFile(path, readFileSync(join(ROOT, path), 'utf8'), ts.ScriptTarget.Latest, true),
    );
  const all = create({ modules, plugins: litPlugin() }).modules.flatMap(({ declarations }) => declarations);
  const spellOut = choiceSpeller(modules);
  const declarations = Object.entries(TAGS).map(([name, tagName]) => {
    const { members, attributes, ...rest } = all.find((declaration) => declaration.name === name);
    const groups = readGroups(modules, name);
    const isPublic = ({ name, description, privacy = 'public' }) =>
      description && privacy === 'public' && !name.startsWith('#');
    return {
      ...rest,
      tagName,
      customElement: true,
      members: members
        .filter(isPublic)
        .map(spellOut)
        .map((member) => ({ ...member, group: groups.get(member.name) })),
      attributes: attributes.filter(isPublic).map(spellOut),
      events: name === 'SecurePdf' ? readEvents(modules) : [],
    };
  });
  const exports = declarations.flatMap(({ name, tagName }) => [
    { kind: 'js', name, declaration: { name, module: ENTRY } },
    { kind: 'custom-element-definition', name: tagName, declaration: { name, module: ENTRY } },
  ]);
  return {
    schemaVersion: '1.0.0',
    modules: [{ kind: 'javascript-module', path: ENTRY, declarations, exports }],
  };
}

/** Returns a function that puts the words of a choice, such as `'width' | 'height'`, in place of its type's name. */
function choiceSpeller(modules) {
  const aliases = modules.flatMap(({ statements }) => statements.filter(ts.isTypeAliasDeclaration));
  const choices = new Map(
    aliases.map(({ name, type }) => [name.text, type.getText()]).filter(([, text]) => text.startsWith("'")),
  );
  return (member) =>
    member.type
      ? { ...member, type: { text: member.type.text.replace(/\w+/g, (name) => choices.get(name) ?? name) } }
      : member;
}

/** The section of the reference for each member of a class. A `@group` tag holds until the next. */
function readGroups(modules, className) {
  const { members } = modules
    .flatMap(({ statements }) => statements)
    .find((each) => ts.isClassDeclaration(each) && each.name.text === className);
  let group;
  return new Map(
    members.map((member) => {
      group = ts.getJSDocTags(member).find(({ tagName }) => tagName.text === 'group')?.comment ?? group;
      return [member.name?.getText(), group];
    }),
  );
}

function readEvents(modules) {
  const statements = modules.flatMap(({ statements }) => statements);
  const named = (wanted) => statements.find(({ name }) => name?.text === wanted);
  return named('SecurePdfEventDetails').members.map(({ name, type, jsDoc }) => ({
    name: name.text,
    type: { text: `CustomEvent<${type.getText()}>` },
    description: jsDoc[0].comment,
  }));
}
