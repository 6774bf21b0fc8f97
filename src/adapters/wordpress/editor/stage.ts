// The script of the page that holds a preview, where the editor's own frame would send no referrer.

export interface StageReport {
  height?: number;
  /** The `reason` of the element's error. */
  failure?: string;
}

addEventListener('message', ({ data, origin, ports: [port] }: MessageEvent<Record<string, string>>) => {
  if (origin !== location.origin || !port) return;
  const report = (news: StageReport): void => port.postMessage(news);
  const element = document.createElement('frame-embed');
  for (const [name, value] of Object.entries(data)) element.setAttribute(name, value);
  element.addEventListener('error', ({ reason }) => report({ failure: reason }));
  document.body.append(element);
  new ResizeObserver(() => report({ height: document.body.offsetHeight })).observe(document.body);
});
