export type Viewer = 'native' | 'pdfjs' | 'link';

export type Device = Pick<Navigator, 'userAgent' | 'maxTouchPoints'> & { pdfViewerEnabled?: boolean };

/** Whether a frame on this device shows the whole of a PDF. */
function showsPdfInFrame({ userAgent, maxTouchPoints, pdfViewerEnabled }: Device): boolean {
  // iOS says yes and shows the first page only. An iPad gives itself out as a Mac, but no Mac has touch.
  const iOS = /iPhone|iPad|iPod/.test(userAgent) || (/Macintosh/.test(userAgent) && maxTouchPoints > 0);
  return !iOS && !/Android/.test(userAgent) && pdfViewerEnabled !== false;
}

/** How to show a PDF. `refused` means that the author asked for the native viewer and also ruled it out. */
export function chooseViewer(
  wanted: Viewer | 'auto',
  sandboxed: boolean,
  device: Device,
): Viewer | 'refused' {
  if (wanted === 'pdfjs' || wanted === 'link') return wanted;
  if (!showsPdfInFrame(device)) return wanted === 'auto' ? 'pdfjs' : 'link';
  if (sandboxed) return wanted === 'auto' ? 'pdfjs' : 'refused';
  return 'native';
}
