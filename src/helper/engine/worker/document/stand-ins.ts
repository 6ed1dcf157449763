import type { StandIn } from '../../../document/paged-document.js';
import { asDict } from '../core/pdf-objects.js';
import { mainThread } from '../core/main-thread.js';
import { seam, type Dict, type PdfDocument, type Wrapper } from '../core/seam.js';

/** Reports a file whose pages are only a placeholder for its real content, before that file opens. */
export const reportStandIn: Wrapper<PdfDocument['checkLastPage']> = (checkLastPage) =>
  async function (recoveryMode) {
    await checkLastPage.call(this, recoveryMode);
    const read = () => this.xref.root && findStandIn(this.xref.root);
    // Damage in these parts is no reason to refuse the pages.
    const standIn = await this.pdfManager.ensure({ read }, 'read').catch(() => undefined);
    if (standIn) mainThread.send({ kind: 'stand-in', standIn });
  };

function findStandIn(catalog: Dict): StandIn | undefined {
  const form = asDict(catalog.get('AcroForm'));
  if (form?.has('XFA') && (catalog.get('NeedsRendering') === true || isDynamicWithoutFields(form)))
    return 'xfa-form';
  // ISO 32000-2, 12.3.5.
  return asDict(catalog.get('Collection')) && asDict(catalog.get('Names'))?.has('EmbeddedFiles')
    ? 'portfolio'
    : undefined;
}

/** Some writers leave `NeedsRendering` out. A static form has its fields in the PDF as well. */
function isDynamicWithoutFields(form: Dict): boolean {
  if ([form.get('Fields') ?? []].flat().length > 0) return false;
  return [form.getArray('XFA')]
    .flat()
    .some(
      (part) => part instanceof seam.BaseStream && /<dynamicRender\s*>\s*required/.test(part.getString()),
    );
}
