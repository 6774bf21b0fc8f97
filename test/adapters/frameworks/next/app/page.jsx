import { FrameEmbed } from 'frame-embed/react';
import { Suspense } from 'react';
import { DefineFrameEmbed } from './define.jsx';
import { Late } from './late.jsx';
import Signup from './signup.jsx';

export default async function Page({ searchParams }) {
  const { view, src } = await searchParams;
  const views = {
    signup: <Signup />,
    shape: <FrameEmbed src={src} title="Video" aspectRatio="16/9" />,
    bare: (
      <frame-embed>
        <iframe src={src} title="Form" />
      </frame-embed>
    ),
    held: (
      <FrameEmbed params={{ plan: 'team' }}>
        <iframe data-src={src} title="Form" />
      </FrameEmbed>
    ),
  };
  return (
    <>
      <DefineFrameEmbed />
      <Suspense>
        <Late>{views[view]}</Late>
      </Suspense>
    </>
  );
}
