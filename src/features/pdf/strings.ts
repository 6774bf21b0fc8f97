/** The PDF viewer's and the PDF card's text. The element's `strings` property replaces any of it. */
export const pdfStrings = {
  pdfDocument: 'PDF document',
  pdfDownload: 'Download',
  pdfLoading: 'Loading the PDF',
  pdfPageNumber: 'Page number',
  pdfPageCount: 'of {count}',
  pdfPage: 'Page {page}',
  pdfLink: 'Link within the document',
  pdfZoomIn: 'Zoom in',
  pdfZoomOut: 'Zoom out',
  pdfFitWidth: 'Fit to width',
  pdfPassword: 'This PDF needs a password.',
  pdfWrongPassword: 'That password is wrong. Try again.',
  pdfUnlock: 'Unlock',
  /** Opens the menu. */
  pdfMenu: 'More actions',
  pdfRotate: 'Rotate',
  pdfFullScreen: 'Full screen',
  pdfExitFullScreen: 'Exit full screen',
  pdfPrint: 'Print',
  pdfPreparingPrint: 'Preparing to print',
  pdfPreparingDownload: 'Preparing the download',
  pdfCancel: 'Cancel',
  pdfClose: 'Close',
  pdfSearch: 'Find in document',
  pdfPreviousMatch: 'Previous match',
  pdfNextMatch: 'Next match',
  /** Which match of a search is shown. It stands beside the field on a phone, so it must be short. */
  pdfMatches: '{current} of {total}',
  pdfNoMatches: 'No matches',
  pdfSearching: 'Searching…',
  /** The side panel, which has the next four as its tabs. */
  pdfSidebar: 'Pages and outline',
  pdfThumbnails: 'Pages',
  pdfOutline: 'Outline',
  pdfAttachments: 'Attachments',
  pdfLayers: 'Layers',
  /** Names the button that unfolds an entry of the outline. */
  pdfSubsections: 'Sections of {title}',
  pdfBack: 'Back to page {page}',
  pdfPageFailed: 'This page could not be loaded.',
  pdfPageDamaged: 'This page is damaged.',
  /** Printing or saving failed. */
  pdfActionFailed: 'Part of the document could not be read.',
  /** These two follow a sentence that says what is missing. */
  pdfOffline: 'You are offline. Connect to get the rest.',
  pdfBusy: 'The server is busy. Waiting until {time} to try again.',
  pdfUnsearched: 'Pages that could not be searched: {count}.',
  /** On a touch screen, it scrolls the host past the viewer. */
  pdfSkip: 'Skip this PDF',
  /** In place of `open`, once something is typed in a form. */
  pdfOpenWithoutAnswers: 'Open in a new tab, without your answers',
  /** The same form was filled in at an address with another query. */
  pdfEarlierAnswers: 'You filled in a copy of this form earlier.',
  pdfUseAnswers: 'Use those answers',
  pdfCalculates: 'This form cannot calculate its totals here. Download it and fill it in with a PDF app.',
  /** Offered when the form itself can no longer be downloaded. */
  pdfSaveAnswers: 'Save answers as text',
  /** For a screen reader: a form field that has no name, and a sticky note. */
  pdfField: 'Form field',
  pdfNote: 'Note',
};
