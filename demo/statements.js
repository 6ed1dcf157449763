// The sample statements. `npm run samples` writes samples/ from this list.
export const STATEMENTS = [
  { file: 'aes-256.pdf', month: '2026-11', title: 'November 2026', protection: 'AES-256', password: '4821' },
  { file: 'rc4.pdf', month: '2026-10', title: 'October 2026', protection: 'RC4', password: '4821' },
  {
    file: 'jpx-scan.pdf',
    month: '2019-03',
    title: 'March 2019',
    protection: 'JPEG 2000 scan',
    password: 'archive',
  },
  {
    file: 'unprotected.pdf',
    month: '2026-09',
    title: 'September 2026',
    protection: 'Unprotected',
    password: null,
  },
  {
    file: 'signed.pdf',
    month: '2026-08',
    title: 'August 2026',
    protection: 'Signed',
    password: '4821',
    isSigned: true,
  },
  {
    file: 'altered.pdf',
    month: '2026-07',
    title: 'July 2026',
    protection: 'Signed, then altered',
    password: '4821',
    isSigned: true,
  },
];

export const FORM = {
  file: 'dispute.pdf',
  title: 'Dispute a payment',
  protection: 'Form to fill in',
  password: '4821',
};

/** The samples that are not PDFs. */
export const OTHERS = [
  { files: ['cheque-1.png', 'cheque-2.png'], title: 'Cheque 000124', kind: 'Two images' },
  { files: ['receipt.txt'], title: 'Receipt', kind: 'Plain text' },
];
