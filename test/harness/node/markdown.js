import { posix } from 'node:path';

/** Markdown without its code blocks. */
export const proseOf = (markdown) => markdown.replace(/^```.*\n[^]*?^```$/gm, '');

/** A page's relative links and images. Like `page`, each `file` is a path from the package's root. */
export function linksOf(page, markdown) {
  return Array.from(
    proseOf(markdown).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
    ([, path, anchor]) => ({
      page,
      file: path ? posix.join(posix.dirname(page), path) : page,
      anchor,
    }),
  );
}
