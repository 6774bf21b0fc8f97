/** The site's navigation. */
export const pages = [
  { file: 'basics.html', name: 'Basics' },
  { file: 'sizing.html', name: 'Sizing' },
  { file: 'reader-window.html', name: 'Scrolling' },
  { file: 'modes.html', name: 'Dialogs and drawers' },
  { file: 'inline.html', name: 'Mail and streams' },
  { file: 'messaging.html', name: 'Messaging' },
  { file: 'failures.html', name: 'Failures' },
  { file: 'pdf.html', name: 'PDF' },
  { file: 'services.html', name: 'Links and consent' },
  { file: 'presentation.html', name: 'URLs and restyling' },
  { file: 'login.html', name: 'An app behind a login' },
  { file: 'widget.html', name: 'Your own tag' },
  { file: 'integrations.html', name: 'Integrations' },
  { file: 'playground.html', name: 'Playground' },
  { file: 'builder.html', name: 'Snippet builder' },
];
