import { PDFHexString, PDFName } from '@cantoo/pdf-lib';

/** Each entry is `{ title, destination, children }`. */
export function addOutline({ context, catalog }, entries) {
  const link = (parent, children = []) => {
    const refs = children.map(() => context.nextRef());
    children.forEach(({ title, destination, children: own }, index) => {
      const ref = refs[index];
      const entry = {
        Title: PDFHexString.fromText(title),
        Parent: parent,
        Dest: destination,
        Prev: refs[index - 1],
        Next: refs[index + 1],
      };
      context.assign(ref, context.obj({ ...entry, ...link(ref, own) }));
    });
    return refs.length > 0 ? { First: refs[0], Last: refs.at(-1), Count: refs.length } : {};
  };
  const root = context.nextRef();
  context.assign(root, context.obj({ Type: 'Outlines', ...link(root, entries) }));
  catalog.set(PDFName.of('Outlines'), root);
}
