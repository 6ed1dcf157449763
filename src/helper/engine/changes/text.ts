import type { Change } from './change.js';

/** What our reader of a page's text, in `worker/reading`, needs from pdf.js. */
export const TEXT_CHANGES: Change[] = [
  {
    edit: 'own-content',
    reason:
      'Drawing an annotation and reading its text share its stream, and each would move the other’s position.',
    within: 'EvaluatorPreprocessor.constructor',
    before: 'this.parser =',
    after: 'stream = hooks.ownContent(stream); this.plainReader = undefined; this.parser =',
    test: [
      'test/helper/engine/worker/field-appearances.test.js',
      'is drawn whole while its text is being read',
    ],
  },
  {
    edit: 'message-handler',
    reason: 'Loading a font needs the handler, which is private.',
    within: 'BasePdfManager',
    before: 'this._docId = docId;',
    after: 'this._docId = docId; this.handler = handler;',
    test: ['test/helper/engine/client/read-layouts.test.js', 'gives the text of the runs of ${name}'],
  },
  {
    patch: 'Page.getAnnotationsData',
    reason: 'pdf.js would read the page again for the text of its links and fields, hidden text included.',
    test: [
      'test/helper/engine/worker/reading/annotations.test.js',
      'names a link by the words that can be seen under it',
    ],
  },
];
