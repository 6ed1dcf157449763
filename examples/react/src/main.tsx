import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import 'secure-pdf/react';

function Statement() {
  const [file, setFile] = useState<File>();
  const [pages, setPages] = useState(0);
  return (
    <>
      <input type="file" aria-label="Statement" onChange={({ target }) => setFile(target.files?.[0])} />
      <output>Pages: {pages}</output>
      <secure-pdf
        source={file}
        toolbar
        dialog-title="Your statement"
        onpdf-load={({ detail }) => setPages(detail.pageCount)}
      />
    </>
  );
}

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <Statement />
  </StrictMode>,
);
