// A certificate authority for fixtures and samples, run by OpenSSL under faketime. Its keys are never saved.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const AUTHORITY = ['basicConstraints=critical,CA:true', 'keyUsage=critical,keyCertSign,cRLSign'];
export const SIGNER = ['keyUsage=critical,digitalSignature,nonRepudiation'];
export const CLOCK = [...SIGNER, 'extendedKeyUsage=critical,timeStamping'];

const CONFIG = `
[ca]
default_ca = main
[main]
database = index.txt
new_certs_dir = .
rand_serial = yes
policy = any
unique_subject = no
default_md = sha256
[any]
organizationName = optional
commonName = supplied
[tsa]
default_tsa = clock
[clock]
serial = serial.txt
default_policy = 1.2.3.4
signer_digest = sha256
digests = sha1, sha256
ess_cert_id_alg = sha256
`;

/** As OpenSSL's database has it. */
const utcTime = (date) => `${date.toISOString().replace(/\D/g, '').slice(2, 14)}Z`;

/** Each certificate has a name, which is also that of its files in `folder`. */
export class Authority {
  #folder;
  #time;
  #issuers = new Map();

  /** Everything is done as if at `time`. */
  constructor(folder, time) {
    this.#folder = folder;
    this.#time = time;
    this.#write({ 'openssl.cnf': CONFIG, 'serial.txt': '01' });
  }

  /** Does `work` as if at another time. */
  at(time, work) {
    const before = this.#time;
    this.#time = new Date(time);
    try {
      return work();
    } finally {
      this.#time = before;
    }
  }

  /** With no `issuer`, it signs itself. `key` is as for `openssl req -newkey`, or the name of a curve. `keyOf` reuses another's. */
  issue(
    name,
    subject,
    extensions,
    { issuer, key = 'rsa:2048', from = '20200101', until = '21200101', hash = 'sha256', keyOf } = {},
  ) {
    this.#issuers.set(name, issuer);
    this.#write({
      'index.txt': '',
      'extensions.cnf': ['subjectKeyIdentifier=hash', ...extensions].join('\n'),
    });
    const newKey = /^(rsa|ed)/.test(key) ? key : `ec -pkeyopt ec_paramgen_curve:${key}`;
    const ownKey = keyOf ? `-key ${keyOf}.key` : `-newkey ${newKey} -keyout ${name}.key`;
    this.#run(`req -new -nodes ${ownKey} -out request.csr -utf8 -subj`, subject);
    const signer = issuer ? `-cert ${issuer}.pem -keyfile ${issuer}.key` : `-selfsign -keyfile ${name}.key`;
    this.#run(
      `ca -config openssl.cnf -batch -notext -utf8 -in request.csr -out ${name}.pem ${signer} -md ${hash} ` +
        `-extfile extensions.cnf -startdate ${from}000000Z -enddate ${until}000000Z`,
    );
  }

  pem(name) {
    return readFileSync(join(this.#folder, `${name}.pem`), 'latin1');
  }

  der(name) {
    return this.#run(`x509 -in ${name}.pem -outform DER`);
  }

  /** A CMS signature, with the signer's chain. `options` are for `openssl cms`. */
  sign(name, data, options = '') {
    this.#write({
      data,
      'chain.pem': this.chain(name)
        .map((each) => this.pem(each))
        .join(''),
    });
    const chain = this.chain(name).length > 0 && !options.includes('-nocerts') ? '-certfile chain.pem' : '';
    return this.#run(
      `cms -sign -binary -nosmimecap -in data -outform DER -signer ${name}.pem -inkey ${name}.key ${chain} ${options}`,
    );
  }

  /** A signature with no CMS around it. EdDSA takes no `hash`. */
  signBare(name, data, hash) {
    this.#write({ data });
    return this.#run(`pkeyutl -sign -rawin -in data -inkey ${name}.key ${hash ? `-digest ${hash}` : ''}`);
  }

  /** An RFC 3161 token. `imprint` is the hash of the data. */
  stamp(name, data, imprint = 'sha256') {
    this.#write({ data });
    this.#run(`ts -query -data data -${imprint} -cert -out query`);
    return this.#run(
      `ts -reply -config openssl.cnf -queryfile query -signer ${name}.pem -inkey ${name}.key -token_out`,
    );
  }

  /**
   * `revoked` has by each name a date, or a date and then the reason as OpenSSL's database has it. `padding` adds that
   * many other entries.
   */
  crl(issuer, revoked = {}, { days = 36500, padding = 0, hash = 'sha256', extensions = [] } = {}) {
    this.#writeIndex(revoked, padding);
    this.#write({ 'list.cnf': [CONFIG, '[list]', 'authorityKeyIdentifier=keyid', ...extensions].join('\n') });
    this.#run(
      `ca -config list.cnf -gencrl -crlexts list -cert ${issuer}.pem -keyfile ${issuer}.key -md ${hash} ` +
        `-crldays ${days} -out list.pem`,
    );
    return this.#run('crl -in list.pem -outform DER');
  }

  ocsp(name, responder, revokedAt) {
    const issuer = this.#issuers.get(name);
    this.#writeIndex({ [name]: revokedAt });
    this.#run(`ocsp -issuer ${issuer}.pem -cert ${name}.pem -no_nonce -reqout request`);
    this.#run(
      `ocsp -index index.txt -CA ${issuer}.pem -rsigner ${responder}.pem -rkey ${responder}.key ` +
        '-reqin request -respout response -ndays 36500',
    );
    return readFileSync(join(this.#folder, 'response'));
  }

  /** The names of its issuers. */
  chain(name) {
    const issuer = this.#issuers.get(name);
    return issuer ? [issuer, ...this.chain(issuer)] : [];
  }

  #writeIndex(dates, padding = 0) {
    const serialOf = (name) => /=(\w+)/.exec(this.#run(`x509 -in ${name}.pem -noout -serial`))[1];
    const entries = [
      ...Object.entries(dates).map(([name, date]) => [serialOf(name), ...[date].flat()]),
      ...Array.from({ length: padding }, (_, index) => [String(100000 + index), this.#time, 'superseded']),
    ];
    const row = ([serial, date, ...reason]) =>
      [
        date ? 'R' : 'V',
        '490101000000Z',
        date ? [utcTime(date), ...reason].join() : '',
        serial,
        'unknown',
        `/CN=${serial}\n`,
      ].join('\t');
    this.#write({ 'index.txt': entries.map(row).join('') });
  }

  #write(files) {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(this.#folder, name), content);
  }

  #run(command, ...last) {
    const clock = this.#time.toISOString().slice(0, 19).replace('T', ' ');
    return execFileSync('faketime', ['-f', clock, 'openssl', ...command.trim().split(/ +/), ...last], {
      cwd: this.#folder,
      env: { ...process.env, TZ: 'UTC' },
      stdio: 'pipe',
      maxBuffer: 2 ** 26,
    });
  }
}
