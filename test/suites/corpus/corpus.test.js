// Opens public PDFs, and compares their pages and copies with those of other programs.
import { useFontSet } from '../../../scripts/font-sets.js';
import { entriesOf, statements } from '../../public-files/manifests.js';
import { checkEach, percentile, printList, sum } from '../cases.js';
import { openPage } from '../open-page.js';
import { requireTools } from '../other-programs.js';
import { checkFile } from './check-file.js';
import { checkPages } from './check-pages.js';

requireTools();
useFontSet('desktop');
const { inPage, close } = await openPage({ isLean: false });
const entries = [...entriesOf('corpus'), ...entriesOf('wide'), ...statements()];
const { results, atLeast, atMost } = await checkEach(entries, async (entry) => {
  // Only the `corpus` manifest has page counts and passwords.
  const opened =
    entry.set === 'corpus' ? await checkFile(entry.path, entry, inPage('/corpus/in-page.js', 'tryFile')) : {};
  const drawn = opened.isRefused
    ? {}
    : await checkPages(entry.path, entry, inPage('/corpus/both-viewers.js', 'drawWithBoth'));
  return { ...entry, ...opened, drawn };
});
await close();

const pages = sum(results.map(({ drawn }) => drawn.pages ?? 0));
const worst = Math.max(0, ...results.map(({ drawn }) => drawn.worst ?? 0));
const scores = results.flatMap(({ difference }) => difference ?? []);
const [median, highest] = [0.5, 1].map((share) => percentile(scores, share));
const copies = results.map(({ copied }) => copied).filter(Boolean);
await atLeast('Pages compared with pdf.js', pages, 550);
await atMost('The largest difference from pdf.js', worst, 39);
await atMost('The median difference from Poppler or MuPDF', median, 0.013);
await atLeast("Unlocked copies that match qpdf's", copies.length, 69);
if (results.length > 0) printSummary();

function printSummary() {
  const list = (title, read) =>
    printList(
      title,
      results.flatMap((result) => [read(result) || []].flat().map((line) => `${result.name}: ${line}`)),
    );
  console.log(`Pages compared with pdf.js: ${pages}. The largest difference is ${worst.toFixed()}.`);
  list('Listed differences', ({ drawn }) => drawn.listed);
  list('Notices', ({ drawn, faults = [] }) => [...new Set([...faults, ...(drawn.notices ?? [])])]);
  console.log(`Page 1 against Poppler and MuPDF: median ${median.toFixed(3)}, worst ${highest.toFixed(3)}.`);
  list('Files with no such score', ({ exception }) => exception);
  const aspects = [...new Set(copies.flat())].map(
    (aspect) => `${copies.filter((copy) => copy.includes(aspect)).length} with ${aspect}`,
  );
  console.log(`Unlocked copies that match qpdf's: ${copies.length} (${aspects.join(', ')})`);
  list(
    'Unlocked copies that were checked alone',
    ({ scheme, copied, isRefused }) => scheme && !copied && !isRefused && 'qpdf cannot decrypt the file',
  );
}
