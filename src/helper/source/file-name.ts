/** In lower case, without its dot. */
export function extensionOf(name: string): string {
  return /\.([^.]+)$/.exec(name)?.[1]?.toLowerCase() ?? '';
}

/** Without folders, and without the invisible characters that make "fdp.exe" read as "exe.pdf". */
export function safeFileName(name: string): string {
  const cleaned = name.replace(/[\p{Cc}\p{Bidi_Control}]/gu, '').replace(/[\\/:*?"<>|]/g, '_');
  return cleaned.replace(/^[. ]+|[. ]+$/g, '') || 'document';
}
