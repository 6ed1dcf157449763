import { openDocument } from '../open/open-document.js';
import { findHeader } from '../source/sniff/landmarks.js';
import type { Renderer } from './renderer.js';

export const pdfRenderer: Renderer = {
  id: 'pdf',
  name: 'PDF',
  mediaTypes: ['application/pdf', 'application/x-pdf'],
  extensions: ['pdf'],
  sniff: (start) => findHeader(start) >= 0 && 'application/pdf',
  // The file's size has been judged already.
  open: ([{ bytes }], options) => openDocument(bytes, { ...options, maxBytes: Infinity }),
};
