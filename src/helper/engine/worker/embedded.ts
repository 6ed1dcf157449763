/** The entry of the worker inside `secure-pdf.single.js`, which has every asset in it. */
import '../../base/browser/polyfills.js';
import { EMBEDDED_ASSETS } from 'built:embedded-assets';
import { gunzipSync } from 'fflate';
import { toBytes } from '../../../decrypt/base/bytes.js';
import { useEmbeddedAssets } from './core/asset-loading.js';
import { useEmbeddedModules } from './core/modules.js';
import './main.js';

useEmbeddedModules({
  'signatures.js': () => import('../../signatures/worker-entry.js'),
  'signature-algorithms.js': () => import('../../signatures/more-algorithms-entry.js'),
  'forms.js': () => import('../../forms/worker-entry.js'),
  'font-subset.js': () => import('../../forms/acroform/font-subset.js'),
  'copies.js': () => import('../../copies/worker-entry.js'),
});

useEmbeddedAssets((path) => {
  const text = atob(EMBEDDED_ASSETS[path] ?? '');
  if (!text) throw new Error(`${path} is missing.`);
  return gunzipSync(toBytes(text));
});
