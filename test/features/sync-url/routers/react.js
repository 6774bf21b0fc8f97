import { createElement as h } from 'react';
import { createRoot } from 'react-dom/client';
import { RouterProvider, createBrowserRouter, useNavigate, useSearchParams } from 'react-router';

function Manual() {
  const [query, setQuery] = useSearchParams();
  const withTab = (tab) => ({ ...Object.fromEntries(query), tab });
  self.app = {
    pushTab: (tab) => setQuery(withTab(tab)),
    replaceTab: (tab) => setQuery(withTab(tab), { replace: true }),
    go: useNavigate(),
  };
  return h('frame-embed', { src: self.frameSource, 'sync-url': 'page' });
}

const routes = [
  { path: '/manual', Component: Manual },
  { path: '/about', element: h('h1', null, 'About') },
];
const router = createBrowserRouter(routes, { basename: new URL('.', location).pathname });
createRoot(document.querySelector('main')).render(h(RouterProvider, { router }));
