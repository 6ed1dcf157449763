import { against, OURS, PEERS, row } from '../lab.js';
import { encryptedStatements, SLOW_KINDS } from '../workloads.js';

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
    `Untyped, Submit → page 1, \`${name}\``,
    against(times),
    times[0] / Math.min(...times.slice(1)),
    '×',
    ...TARGETS[name],
  );
};

const WORST_TARGETS = [2, 1];

/** Serves the public statements, and returns their names. */
function realStatements(lab) {
  return encryptedStatements().map(([name, bytes]) => {
    lab.server.madeUp.set(`/documents/${name}.pdf`, bytes);
    return name;
  });
}

/** Times each file against PDFium. The lowest ratio comes first. */
async function timeFiles(lab, timer, names) {
  const results = [];
  for (const name of names) {
    const times = await lab.interleave([OURS, 'pdfium'], (contender) => lab.once(timer, { contender, name }));
    results.push({ name, times, ratio: times[0] / times[1] });
  }
  return results.sort((a, b) => a.ratio - b.ratio);
}

const resultRow = (title, { name, times, ratio }, targets) =>
  row(title, `\`${name}\`, ${against(times, 'ms', ['PDFium'])}`, ratio, '×', ...targets);

function medianAndWorst(title, results, medianTargets, worstTargets) {
  if (results.length === 0) return `| ${title}, real statements | No public files | skipped | | |`;
  return [
    resultRow(
      `${title}, median of ${results.length} real statements`,
      results[results.length >> 1],
      medianTargets,
    ),
    resultRow('The worst of those', results.at(-1), worstTargets),
  ].join('\n');
}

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

  async 'typed real statements'(lab) {
    const results = await timeFiles(lab, 'timeTyped', realStatements(lab));
    return medianAndWorst('Typed, Submit → page 1', results, [0.3, 0.1], []);
  },

  async 'unlock real statements'(lab) {
    const results = await timeFiles(lab, 'timeUnlock', realStatements(lab));
    return medianAndWorst('`unlock()` → page 1', results, [1, 0.7], WORST_TARGETS);
  },

  async 'unlock slow kinds'(lab) {
    const results = await timeFiles(lab, 'timeUnlock', SLOW_KINDS);
    return results.map((result) => resultRow('`unlock()` → page 1', result, WORST_TARGETS)).join('\n');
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
