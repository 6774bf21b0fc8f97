// Every demo page loads this: it fills in the header and footer, and defines the two tags.
import '../../dist/frame-embed.js';
import './example.js';
import { create } from './dom.js';
import { pages } from './pages.js';

function link(file, name, className = '') {
  const anchor = create('a', { href: new URL(`../${file}`, import.meta.url), className }, name);
  if (anchor.pathname === location.pathname) anchor.setAttribute('aria-current', 'page');
  return anchor;
}

const nav = create('nav', {}, ...pages.map(({ file, name }) => link(file, name)));
nav.setAttribute('aria-label', 'Demo');
document
  .querySelector('body > header')
  .append(
    create('a', { href: '#main', className: 'skip' }, 'Skip to content'),
    link('', '<frame-embed>', 'brand'),
    nav,
  );

// On a phone the navigation scrolls sideways.
const current = nav.querySelector('[aria-current]');
if (current)
  nav.scrollLeft = current.offsetLeft - nav.offsetLeft - (nav.clientWidth - current.offsetWidth) / 2;

document.body.append(
  create(
    'footer',
    {},
    'In the sources, other.example stands for the demo’s second origin. frame-embed is MIT licensed.',
  ),
);
