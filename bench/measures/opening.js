import { against, median, OURS, PEERS, row } from '../lab.js';
import { encryptedStatements } from '../workloads.js';

/** The most that our time may be of the faster peer's, and the aim. */
const TARGETS = {
  'statement-3.aes256': [0.7, 0.4],
  'statement-3.aes128': [0.9, 0.5],
  'statement-3.rc4': [0.9, 0.5],
  'statement-2000.aes256': [0.9, 0.5],
  'scan-jpeg-20.aes256': [0.9, 0.5],
  'scan-jpx-4.aes256': [1, 0.5],
};

const submit = (name) => async (lab) => {
  const times = await lab.interleave([OURS, ...PEERS], (contender) =>
    lab.once('timeSubmit', { contender, name }),
  );
  return row(
    `Submit → page 1, \`${name}\``,
    against(times),
    times[0] / Math.min(...times.slice(1)),
    '×',
    ...TARGETS[name],
  );
};

/** From a trace, since the long-task API sees none under 50 ms. */
async function longestTask(lab, page) {
  await lab.browser.startTracing(page, { categories: ['toplevel', 'blink.user_timing'] });
  await lab.call(page, 'openBase64', { name: 'scan-jpeg-20.aes256' });
  const events = JSON.parse(await lab.browser.stopTracing()).traceEvents;
  const start = events.find(({ name }) => name === 'opening');
  const tasks = events.filter(({ tid, ts, dur }) => tid === start.tid && ts + dur > start.ts);
  return tasks.reduce((most, { dur }) => Math.max(most, dur), 0) / 1000;
}

export const OPENING = {
  ...Object.fromEntries(Object.keys(TARGETS).map((name) => [`submit ${name}`, submit(name)])),

  async 'submit real statements'(lab) {
    const results = [];
    for (const [name, bytes] of encryptedStatements()) {
      lab.server.madeUp.set(`/documents/${name}.pdf`, bytes);
      const times = await lab.interleave([OURS, 'pdfium'], (contender) =>
        lab.once('timeSubmit', { contender, name }),
      );
      results.push({ name, times, ratio: times[0] / times[1] });
    }
    if (results.length === 0) return '| Submit → page 1, real statements | No public files | skipped | | |';
    const describe = ({ name, times: [ours, theirs] }) =>
      `\`${name}\`, ${ours.toFixed(0)} ms; PDFium ${theirs.toFixed(0)}`;
    const ratio = median(results.map(({ ratio }) => ratio));
    const worst = results.reduce((a, b) => (b.ratio > a.ratio ? b : a));
    return [
      row(
        `Submit → page 1, median of ${results.length} real statements`,
        describe(results.find((each) => each.ratio === ratio)),
        ratio,
        '×',
        0.8,
        0.5,
      ),
      row('The worst of those', describe(worst), worst.ratio, '×'),
    ].join('\n');
  },

  async encryption(lab) {
    const trials = [
      ['timeSubmit', { contender: OURS, name: 'statement-3.aes256' }],
      ['timeArrival', { name: 'statement-3' }],
    ];
    const [locked, plain] = await lab.interleave(trials, (trial) => lab.once(...trial));
    return row(
      'Encrypted, over the same file unencrypted',
      `${locked.toFixed(0)} ms; unencrypted ${plain.toFixed(0)}`,
      locked - plain,
      'ms',
      25,
      10,
    );
  },

  async wrong(lab) {
    const times = await lab.interleave([OURS, 'pdfjs'], (contender) =>
      lab.once('timeSubmit', { contender, name: 'statement-3.aes256', isWrong: true }),
    );
    return row('Wrong password → message', against(times), times[0] / times[1], '×', 0.25, 0.1);
  },

  async task(lab) {
    const [longest] = await lab.interleave([OURS], () => lab.withPage((page) => longestTask(lab, page)));
    return row('Longest task, opening 24 MB of `base64`', '', longest, 'ms', 50, 16);
  },
};
