import type { ReactNode } from 'react';

export const metadata = { title: 'Statements', icons: 'data:,' };
export const dynamic = 'force-dynamic';

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  );
}
