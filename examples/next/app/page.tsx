'use client';
import { useCallback, useEffect, useState } from 'react';
import type { SecurePdfEventMap } from 'secure-pdf';
import 'secure-pdf/react';

export default function Statement() {
  const [file, setFile] = useState<File>();
  const [pages, setPages] = useState(0);
  const onLoad = useCallback(({ detail }: SecurePdfEventMap['pdf-load']) => setPages(detail.pageCount), []);
  // React gives no listeners or objects to an element that it hydrates. So the server's only holds the place.
  const [isHydrated, setHydrated] = useState(false);
  useEffect(() => setHydrated(true), []);
  return (
    <>
      <input type="file" aria-label="Statement" onChange={({ target }) => setFile(target.files?.[0])} />
      <output>Pages: {pages}</output>
      {isHydrated ? (
        <secure-pdf key="live" source={file} toolbar dialog-title="Your statement" onpdf-load={onLoad} />
      ) : (
        <secure-pdf toolbar suppressHydrationWarning />
      )}
    </>
  );
}
