import { css } from 'lit';
import type { PageLayer } from '../../core/feature.js';
import { signatureCheckOf } from './signature-check.js';

/** This layer draws nothing. It exists so that the check loads with the page view, and can wait for the first page. */
const layer: PageLayer = {
  styles: [
    css`
      .signatures {
        flex: none;
        min-height: 45px;
      }
    `,
  ],
  attach(viewer) {
    signatureCheckOf(viewer).follow();
    return () => undefined;
  },
};

export default layer;
