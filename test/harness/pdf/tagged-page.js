import { FIRST_OBJECT, handmade } from './handmade.js';

/** A tagged document of one page. Each element is `[role, content or children, entries]`. The page's own `content` follows, untagged. */
export function taggedPage(elements, { content = '', ...page }) {
  const [objects, contents, owners] = [[''], [], []];
  const reference = (index) => `${FIRST_OBJECT + index} 0 R`;
  const add = (parent, [role, body, entries = '']) => {
    const index = objects.push('') - 1;
    let kids;
    if (Array.isArray(body)) kids = `[${body.map((child) => add(reference(index), child)).join(' ')}]`;
    else {
      kids = contents.push(`/${role}<</MCID ${contents.length}>>BDC ${body} EMC\n`) - 1;
      owners.push(reference(index));
    }
    objects[index] = `<</S/${role}/P ${parent}/Pg PAGE/K ${kids}${entries}>>`;
    return reference(index);
  };
  const top = add(reference(0), ['Document', elements]);
  objects[0] = `<</Type/StructTreeRoot/K ${top}/ParentTree<</Nums[0[${owners.join(' ')}]]>>>>`;
  return handmade([{ ...page, content: contents.join('') + content }], {
    objects: objects.map((object) => object.replace('PAGE', reference(objects.length))),
    catalog: `/MarkInfo<</Marked true>>/StructTreeRoot ${reference(0)}`,
  });
}
