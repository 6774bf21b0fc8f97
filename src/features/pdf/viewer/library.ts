/** PDF.js. It is handed to what needs it, so that the file and the progress bar do not wait for it. */
export type Pdfjs = typeof import('#pdfjs/library.js');

/** Shares one import among all viewers, since a retry's URL would give a second copy. A failure is forgotten. */
export function sharedImport<Module>(load: () => Promise<Module>): () => Promise<Module> {
  let attempt: Promise<Module> | undefined;
  return () => {
    attempt ??= load().catch((error: unknown) => {
      attempt = undefined;
      throw error;
    });
    return attempt;
  };
}

export const loadPdfjs = sharedImport<Pdfjs>(() => import('#pdfjs/library.js'));
