/** Runs in the sandbox, ahead of the user's code. */
function start({ css, js, host }) {
  const print = (text) => parent.postMessage({ type: 'console', text }, host);
  function describe(value) {
    try {
      return [Object, Array].includes(value.constructor) ? JSON.stringify(value) : String(value);
    } catch {
      return String(value);
    }
  }
  for (const level of ['log', 'info', 'warn', 'error']) {
    console[level] = (...values) => print(values.map(describe).join(' '));
  }
  addEventListener('error', (event) => {
    event.preventDefault();
    print(event.message);
  });
  addEventListener('unhandledrejection', ({ reason }) => print(`Uncaught (in promise) ${reason}`));

  const append = (tag, textContent) =>
    document.head.append(Object.assign(document.createElement(tag), { textContent }));
  append('style', css);
  addEventListener('DOMContentLoaded', () => {
    append('script', js);
    setTimeout(() => parent.postMessage({ type: 'ran' }, host));
  });
}

/** The page to show. The CSS and JavaScript travel as JSON, so that a closing tag in them ends nothing. */
export function buildDocument({ html, css, js }, host) {
  const parts = JSON.stringify({ css, js, host }).replaceAll('<', '\\u003c');
  return `<!doctype html><html lang="en"><title>Result</title><script>(${start})(${parts})</script>${html}`;
}
