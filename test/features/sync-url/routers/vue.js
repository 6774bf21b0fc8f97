import { createApp, h } from 'vue';
import { RouterView, createRouter, createWebHistory } from 'vue-router';

const router = createRouter({
  history: createWebHistory(new URL('.', location).pathname),
  routes: [
    {
      path: '/manual',
      component: { render: () => h('frame-embed', { src: self.frameSource, 'sync-url': 'page' }) },
    },
    { path: '/about', component: { render: () => h('h1', 'About') } },
  ],
});
const withTab = (tab) => ({ query: { ...router.currentRoute.value.query, tab } });

self.app = {
  pushTab: (tab) => router.push(withTab(tab)),
  replaceTab: (tab) => router.replace(withTab(tab)),
  go: (address) => router.push(address),
};
createApp(RouterView).use(router).mount('main');
