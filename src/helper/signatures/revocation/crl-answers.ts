/** What each CRL says about a certificate. A delta CRL is read together with its base (RFC 5280, 5.2.4). */
import { equalBytes } from '../../../decrypt/base/bytes.js';
import type { ParsedCertificate } from '../pki/certificates.js';
import { UNREADABLE, type Answer, type Standing } from './answers.js';
import { reasonsCovered } from './crl-scope.js';
import type { Crl } from './crl.js';

interface Reading extends Answer {
  crl: Crl;
  isListed: boolean;
}

export async function crlAnswers(
  crls: Crl[],
  certificate: ParsedCertificate,
  standingOf: (crl: Crl) => Promise<Standing>,
  pause: () => Promise<void>,
): Promise<Answer[]> {
  const read = async (crl: Crl): Promise<Reading[]> => {
    const reasons = reasonsCovered(crl, certificate);
    if (reasons === undefined) return [];
    const standing = await standingOf(crl);
    const finding = await crl.find(certificate, pause).catch(() => undefined);
    if (!finding) return [{ ...UNREADABLE, ...(standing === 'forged' && { standing }), crl, isListed: true }];
    const { isListed, revocation, isUnderstood } = finding;
    const { thisUpdate, nextUpdate, keepsExpiredSince } = crl;
    const isUsable = isUnderstood && reasons !== 0;
    return [
      { crl, isListed, revocation, reasons, standing, isUsable, thisUpdate, nextUpdate, keepsExpiredSince },
    ];
  };
  const readings: Reading[] = [];
  for (const crl of crls)
    readings.push(...(await read(crl).catch(() => [{ ...UNREADABLE, crl, isListed: true }])));

  const bases = readings.filter(
    ({ crl, standing, isUsable }) => crl.baseNumber === undefined && standing === 'sound' && isUsable,
  );
  return readings.map((reading) => {
    if (reading.crl.baseNumber === undefined) return reading;
    const base = bases.find(({ crl }) => isBaseOf(crl, reading.crl));
    if (!base) return { ...reading, isUsable: false };
    return reading.isListed ? reading : { ...reading, revocation: base.revocation };
  });
}

function isBaseOf(base: Crl, delta: Crl): boolean {
  const [number, oldest, next] = [base.number, delta.baseNumber, delta.number];
  const scopeOf = ({ extensions }: Crl) => extensions.bytesOf('issuingDistributionPoint') ?? new Uint8Array();
  if (number === undefined || oldest === undefined || next === undefined) return false;
  return (
    oldest <= number &&
    number < next &&
    base.issuerName === delta.issuerName &&
    equalBytes(scopeOf(base), scopeOf(delta))
  );
}
