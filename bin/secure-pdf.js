#!/usr/bin/env node
// The package's one command, for a site whose bundler does not carry the viewer's files, or that has no bundler.
import { cpSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const USAGE = `Usage: secure-pdf copy-assets FOLDER

Copies the viewer, with its worker, fonts and decoders, into FOLDER. Other files there are left alone.
Serve that folder, and either load secure-pdf.js from it or name it in assets-url.`;

const words = process.argv.slice(2);
const [command, folder] = words;

if (words.includes('--help') || words.includes('-h')) console.log(USAGE);
else if (command === 'copy-assets' && words.length === 2 && /^[^-]/.test(folder)) copyAssets();
else fail(USAGE);

function copyAssets() {
  try {
    cpSync(fileURLToPath(new URL('../dist/standalone', import.meta.url)), folder, { recursive: true });
    console.log(`The viewer's files are in ${folder}.`);
  } catch (error) {
    fail(`The viewer's files could not be copied to ${folder}: ${error.message}`);
  }
}

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}
