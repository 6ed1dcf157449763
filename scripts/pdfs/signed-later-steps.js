// Files that are signed in the ways of signing services and of Poppler.
import {
  DATE_FILLED,
  OBJECTS,
  ONLY_ON_PAGE,
  unsignedStatement,
  withEmptyDate,
} from '../../test/fixtures/signed.js';
import { updated } from '../../test/harness/updates.js';
import { signPdf } from './sign-pdf.js';

export function laterSteps(by, signed) {
  const countersigned = (pdf) => signPdf(pdf, OBJECTS.spare, by('officer'));
  return {
    'dated-and-countersigned': countersigned(updated(signed(by('bank'), {}, withEmptyDate()), DATE_FILLED)),
    unlisted: signed(by('bank'), {}, unsignedStatement(ONLY_ON_PAGE)),
  };
}
