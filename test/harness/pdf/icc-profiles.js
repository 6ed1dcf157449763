// The smallest ICC profiles (ICC.1, version 2) that a colour engine accepts, with one byte in each character.
const long = (value) => String.fromCharCode(...[24, 16, 8, 0].map((shift) => (value >> shift) & 0xff));
const fixed = (values) => values.map((value) => long(Math.round(value * 65536))).join('');
const xyz = (...values) => `XYZ ${long(0)}${fixed(values)}`;
const curve = (gamma) => `curv${long(0)}${long(1)}${long(Math.round(gamma * 256) << 16)}`;
const D50 = [0.9642, 1, 0.8249];

function profile(space, tags) {
  const entries = Object.entries({ ...tags, wtpt: xyz(...D50) });
  let end = 132 + 12 * entries.length;
  const table = entries.map(
    ([name, data]) => name + long((end += data.length) - data.length) + long(data.length),
  );
  const header = `${long(end)}${long(0)}${long(0x02100000)}mntr${space}XYZ `.padEnd(36, '\0') + 'acsp';
  return [
    (header.padEnd(68, '\0') + fixed(D50)).padEnd(128, '\0'),
    long(entries.length),
    ...table,
    ...entries.map(([, data]) => data),
  ].join('');
}

/** Like sRGB, with red and green swapped. */
export const SWAPPED_RGB = profile('RGB ', {
  gXYZ: xyz(0.4361, 0.2225, 0.0139),
  rXYZ: xyz(0.3851, 0.7169, 0.0971),
  bXYZ: xyz(0.1431, 0.0606, 0.7141),
  ...Object.fromEntries(['r', 'g', 'b'].map((channel) => [`${channel}TRC`, curve(2.2)])),
});

export const LINEAR_GRAY = profile('GRAY', { kTRC: curve(1) });

/** A JPEG from a canvas, with this profile in place of any that it had. */
export function withProfile(jpeg, icc) {
  const segment = `ICC_PROFILE\0\x01\x01${icc}`;
  const rest = jpeg.slice(2).replace('ICC_PROFILE', 'XXX_PROFILE');
  return `${jpeg.slice(0, 2)}\xff\xe2${long(segment.length + 2).slice(2)}${segment}${rest}`;
}
