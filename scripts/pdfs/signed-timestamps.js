// The fixtures that have a timestamp. Most are signed by a certificate that has since expired.
import { appearance, NEW, OBJECTS, ref, unsignedStatement } from '../../test/fixtures/signed.js';
import { line } from '../../test/harness/handmade.js';
import { updated } from '../../test/harness/updates.js';
import { contentOf, withTimestamp } from './cms-edits.js';
import { signPdf } from './sign-pdf.js';

/** While `old-clock` is valid, and after it has expired. */
const [IN_TIME, TOO_LATE] = ['2021-06-01', '2023-06-01'];

export function timestampedFiles(authority, by, signed) {
  const from = (clock, imprint) => (data) => authority.stamp(clock, data, imprint);
  const at = (time, stamp) => (data) => authority.at(time, () => stamp(data));
  // `openssl ts` refuses a certificate with the wrong purpose, so another's content is signed again.
  const resigned = (clock, options) => (data) =>
    authority.sign(
      clock,
      contentOf(from('clock')(data)),
      `-nodetach -econtent_type id-smime-ct-TSTInfo ${options}`,
    );
  const stamping = (signer, stamp) => (data) => withTimestamp(by(signer)(data), stamp);
  const expired = (stamp) => signed(stamping('expired', stamp));
  const old = expired(from('old-clock'));
  return {
    stamped: signed(stamping('bank', from('clock'))),
    'expired-stamped': expired(from('clock')),
    'expired-wrong-stamp': expired(() => from('clock')('other data')),
    'stamp-signed-with-sha1': expired(resigned('clock', '-cades -md sha1')),
    'stamp-of-sha1': expired(from('clock', 'sha1')),
    'stamp-without-certificate': expired(resigned('clock', '')),
    'stamp-resigned': expired(resigned('clock', '-cades')),
    'stamp-by-mail-clock': expired(resigned('mail-clock', '-cades')),
    'stamp-by-lax-clock': expired(resigned('lax-clock', '-cades')),
    'stamp-by-new-clock': expired(from('new-clock')),
    'stamp-by-sha1-clock': expired(from('sha1-clock')),
    'stamp-by-rsa-1024-clock': expired(from('rsa-1024-clock')),
    'old-stamp': old,
    'old-stamp-renewed': withDocumentStamp(old, at(IN_TIME, from('clock'))),
    'old-stamp-renewed-late': withDocumentStamp(old, at(TOO_LATE, from('clock'))),
    'old-stamp-countersigned': signPdf(old, OBJECTS.spare, stamping('officer', at(IN_TIME, from('clock')))),
    'old-stamp-and-impostor': signPdf(old, OBJECTS.spare, stamping('impostor', at(IN_TIME, from('clock')))),
    'document-stamp': withDocumentStamp(signed(by('expired')), from('clock')),
    'old-document-stamp': withDocumentStamp(signed(by('expired')), from('old-clock')),
    'sha1-document-stamp': withDocumentStamp(signed(by('expired')), from('clock', 'sha1')),
    'visible-stamp': withDocumentStamp(signed(by('bank')), from('clock'), `Q Q ${line('Balance 9,999.99')}`),
    'stamp-only': withDocumentStamp(unsignedStatement(), from('clock')),
  };
}

function withDocumentStamp(pdf, stamp, look = '') {
  const add = (key) => [`/${key}[`, `/${key}[${ref(NEW)} `];
  const withField = updated(pdf, {
    [NEW]: `<</Subtype/Widget/FT/Sig/T(Time)/Rect[0 0 0 0]/AP<</N ${ref(NEW + 1)}>>>>`,
    [NEW + 1]: appearance(look),
    [OBJECTS.page]: add('Annots'),
    [OBJECTS.form]: add('Fields'),
  });
  return signPdf(withField, NEW, stamp, { format: 'ETSI.RFC3161' });
}
