import { FrameEmbed } from 'frame-embed/react';
import Link from 'next/link';

export default async function Portal({ searchParams }) {
  const { src } = await searchParams;
  return (
    <>
      <Link href="/">Home</Link>
      <FrameEmbed src={src} title="Orders" syncUrl="page" />
    </>
  );
}
