// Writes docs/reference.md from the source.
import { writeFileSync } from 'node:fs';
import { REFERENCE } from '../paths.js';
import { readManifest } from './manifest.js';
import { referencePage } from './markdown.js';

writeFileSync(REFERENCE, await referencePage(readManifest(), REFERENCE));
