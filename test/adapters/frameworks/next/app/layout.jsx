export const metadata = { icons: 'data:,' };

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body style={{ margin: 0, width: 800 }}>{children}</body>
    </html>
  );
}
