import { failureStrings } from '../../host/failure/strings.js';
import type { StepContext, StepResult } from '../../host/loading/context.js';
import { withDefaults, type FrameRequest } from '../../host/loading/request.js';
import { defaultStrings, translate } from '../../host/strings.js';
import { warnOnce } from '../../host/warn.js';
import { PdfFailure, sandboxRefusal } from './failure.js';
import { fileName } from './file-name.js';
import { PDF_TYPE, type PdfFile } from './file.js';
import { claimOf, fetchBlob, readBlob, readDataUrl, type Claim } from './identify.js';
import { showInFrame } from './show-in-frame.js';
import { showInPdfjs } from './show-in-pdfjs.js';
import { failWith, showCard, viewerFor, viewerForDownload } from './showing.js';
import { pdfStrings } from './strings.js';
import type { Subject } from './surface.js';

/** Shows the load's PDF in the browser's own viewer, in PDF.js or as a card. */
export default function showPdf(given: FrameRequest, load: StepContext): StepResult | Promise<StepResult> {
  const url = given.url!;
  const claim = claimOf(url, load.host, Boolean(given.service));
  if (claim === 'page') return given;
  if (load.memory.foundNoPdf) {
    // A reload looks again.
    load.remember({ foundNoPdf: false });
    return given;
  }
  if (url.protocol === 'blob:') return showBlob(given, load, claim);
  if (url.protocol !== 'data:') return showFile({ name: fileName(url), href: url.href }, given, load, claim);
  // The link must outlive a failure, which ends the load.
  const file = readDataUrl(url, load.replaced);
  return file instanceof PdfFailure ? file.details : showFile(file, given, load, claim);
}

async function showBlob(given: FrameRequest, load: StepContext, claim: Claim): Promise<StepResult> {
  // A frame goes by the blob's own type.
  if (claim === 'unknown' && viewerFor(load) === 'native') return given;
  const blob = await fetchBlob(given.url!, load.signal);
  if (claim === 'unknown' && (blob instanceof PdfFailure || blob.type !== PDF_TYPE)) return given;
  const file = blob instanceof PdfFailure ? blob : await readBlob(given.url!, blob, load.replaced);
  if (!(file instanceof PdfFailure)) return showFile(file, given, load, claim);

  // A link would open the blob as a page of the host's origin.
  const unlinked = { ...given, link: undefined };
  if (claim !== 'presumed' || blob instanceof PdfFailure) return failWith(file, unlinked, load);
  if (load.setting('sandbox') === null) {
    warnOnce(
      load.host,
      '"pdf-viewer" calls this blob a PDF, and it is none, so its scripts do not run. For a page, set type="text/html".',
    );
  }
  return withDefaults(unlinked, { sandbox: 'allow-same-origin' });
}

function showFile(
  file: PdfFile,
  given: FrameRequest,
  load: StepContext,
  claim: Claim,
): StepResult | Promise<StepResult> {
  // A PDF has no height of its own to follow.
  const request = withDefaults(
    { ...given, url: new URL(file.href), link: file.blob ? file.href : given.link },
    { resize: 'none' },
  );
  const subject: Subject = {
    file,
    referrerPolicy: (load.setting('referrerPolicy') as ReferrerPolicy) || undefined,
    title: () => load.host.title || file.name,
    strings: () => translate(load.host, { ...defaultStrings, ...failureStrings, ...pdfStrings }),
  };
  const showing = { request, load, subject, claim };
  switch (viewerForDownload(showing) ?? viewerFor(load)) {
    case 'native':
      return showInFrame(showing);
    case 'pdfjs':
      return showInPdfjs(showing);
    case 'link':
      return showCard(showing);
    case 'refused':
      return failWith(sandboxRefusal(), request, load);
  }
}
