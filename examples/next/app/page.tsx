'use client';
import { useState } from 'react';
import 'secure-pdf/react';

export default function Statement() {
  const [file, setFile] = useState<File>();
  const [pages, setPages] = useState(0);
  return (
    <>
      <input type="file" aria-label="Statement" onChange={({ target }) => setFile(target.files?.[0])} />
      <output>Pages: {pages}</output>
      <secure-pdf
        suppressHydrationWarning
        source={file}
        toolbar
        dialog-title="Your statement"
        onpdf-load={({ detail }) => setPages(detail.pageCount)}
      />
    </>
  );
}
