import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const LIT = { regex: '^(lit|@lit)(/|$)', message: 'Only src/loader knows Lit.' };
const PDFJS = { regex: '^pdfjs-dist', message: 'Only src/helper/engine knows pdf.js.' };
const LIT_HTML = {
  regex: '^lit$',
  importNames: ['html'],
  message: 'Use ui/html.ts, which works under page translation.',
};
const layer = (name) => ({ regex: `/${name}/`, message: 'Imports go one way: loader → helper → decrypt.' });
const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

export default defineConfig(
  { ignores: ['**/dist', '.cache', '**/.next', '**/.angular', 'examples/*/public/secure-pdf'] },
  js.configs.recommended,
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': 'off',
      // Hosts are often untyped, and pass "2" for a page or 4821 for a password.
      '@typescript-eslint/no-unnecessary-type-conversion': 'off',
    },
  },
  {
    files: ['src/decrypt/**'],
    rules: {
      ...forbid(LIT, PDFJS, layer('helper'), layer('loader')),
      'no-restricted-globals': ['error', 'window', 'document'],
    },
  },
  { files: ['src/helper/**'], rules: forbid(LIT, PDFJS, layer('loader')) },
  { files: ['src/helper/engine/**'], rules: forbid(LIT, layer('loader')) },
  { files: ['src/loader/**'], rules: forbid(PDFJS, LIT_HTML, layer('engine'), layer('decrypt')) },
  // Scripts pass functions into pages, so they see both sets of globals.
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['examples/**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
);
