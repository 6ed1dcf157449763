// What a browser has gained since a version, by MDN's compatibility data, and a script that takes it away again.
import { createRequire } from 'node:module';

const { api, browsers, javascript } = createRequire(import.meta.url)('@mdn/browser-compat-data');

const SYMBOLS = /^@@/;
/** Where the members of these are, since they are no globals with a prototype of their own. */
const OWNERS = {
  Window: 'globalThis',
  Iterator: 'Object.getPrototypeOf(Object.getPrototypeOf([].values()))',
  TypedArray: 'Object.getPrototypeOf(Uint8Array.prototype)',
};

function has(feature, browser, version) {
  const number = (text) => parseFloat(String(text).replace('≤', ''));
  return [feature.__compat.support[browser]]
    .flat()
    .some(
      (support) =>
        support &&
        !support.flags &&
        !support.prefix &&
        !support.alternative_name &&
        number(support.version_added) <= version,
    );
}

/** As `[owner, member]`. A whole class is a member of `Window`. */
export function newerApis(browser, version, groups = [javascript.builtins, api]) {
  const isNewer = (feature) =>
    feature.__compat && !has(feature, browser, version) && has(feature, browser, Infinity);
  return groups.flatMap(Object.entries).flatMap(([owner, feature]) => [
    ...Object.keys(feature)
      .filter((member) => member !== owner && isNewer(feature[member]))
      .map((member) => [owner, member.replace(/_static$/, '')]),
    ...(isNewer(feature) ? [['Window', owner]] : []),
  ]);
}

export const newerBuiltins = (browser, version) => newerApis(browser, version, [javascript.builtins]);

export const releasesSince = (browser, oldest) =>
  Object.keys(browsers[browser].releases)
    .map(parseFloat)
    .filter((version) => version >= oldest);

/** For a page or a worker. */
export function removalScript(apis) {
  const steps = apis.map(([owner, member]) => {
    const key = SYMBOLS.test(member) ? `Symbol.${member.replace(SYMBOLS, '')}` : JSON.stringify(member);
    return `remove(${OWNERS[owner] ?? `globalThis.${owner}`}, ${key});`;
  });
  return `{
    const remove = (owner, key) => [owner, owner?.prototype].forEach((place) => place && Reflect.deleteProperty(place, key));
    ${steps.join('\n')}
  }`;
}
