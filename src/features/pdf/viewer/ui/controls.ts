import { html, nothing, type TemplateResult } from 'lit';
import type { OpenParameters } from '../../open-parameters.js';
import type { Subject } from '../../surface.js';
import type { Query } from '../pages/search.js';
import type { Reader } from '../reader.js';
import { FullScreen } from './full-screen.js';
import { commandFor, type Command } from './keys.js';
import { formNotices, quietly, searchNotice, statusBar } from './notices.js';
import { searchBar } from './search-bar.js';
import { Sidebar } from './sidebar.js';
import { Skip } from './skip.js';
import { toolbar, type Action } from './toolbar.js';

export interface ControlsOptions {
  reader: Reader;
  subject: Subject;
  /** The viewer's whole box. */
  surface: HTMLElement;
  /** Renders at once. */
  onChange(): void;
  signal: AbortSignal;
}

/** What stands around the pages: which parts of it are open, and where the focus goes. */
export class Controls {
  readonly #options: ControlsOptions;
  readonly #reader: Reader;
  readonly #sidebar: Sidebar;
  readonly #fullScreen: FullScreen;
  readonly #skip: Skip;
  #hasToolbar = true;
  #isSearching = false;
  #isMenuOpen = false;

  constructor(options: ControlsOptions) {
    const { reader, subject, surface, onChange, signal } = options;
    this.#options = options;
    this.#reader = reader;
    this.#fullScreen = new FullScreen(surface, onChange, signal);
    this.#skip = new Skip(surface, reader.pages.viewer.container, onChange, signal);
    this.#sidebar = new Sidebar({
      reader,
      strings: subject.strings,
      onChange,
      onChosen: () => this.#uncoverPages(),
      close: this.#toggleSidebar,
      signal,
    });
    surface.addEventListener('keydown', this.#onKey, { signal });
    surface.addEventListener('focusin', this.#closeMenuUnlessInside, { signal });
    document.addEventListener('pointerdown', this.#closeMenuUnlessInside, { capture: true, signal });
  }

  /** Obeys the parts of a fragment that are about the controls. */
  obey({ toolbar, panel, search }: OpenParameters): void {
    this.#hasToolbar = toolbar;
    if (panel === 'none') this.#sidebar.isOpen = false;
    else if (panel) this.#sidebar.open(panel);
    this.#options.onChange();
    if (search) quietly(this.find(search, false));
  }

  /** Searches for something that the reader did not type, and shows it in the bar. The focus stays where it is. */
  find(query: Query, fromTop: boolean): Promise<number> {
    this.#isSearching = query.length > 0 && (this.#hasToolbar || this.#isSearching);
    const total = this.#reader.find(query, fromTop);
    const field = this.#part<HTMLInputElement>('#query');
    if (field) field.value = [query].flat().join(' ');
    return total;
  }

  bars(): TemplateResult {
    const { subject } = this.#options;
    const { pages } = this.#reader;
    const text = subject.strings();
    const find = (query: string): void => quietly(this.#reader.find(query.trim(), false));
    return html`
      ${toolbar({
        pages,
        subject,
        hidden: !this.#hasToolbar && !this.#fullScreen.isOn,
        hasAnswers: this.#reader.form.answers.exist,
        sidebar: { isOpen: this.#sidebar.isOpen, toggle: this.#toggleSidebar },
        search: {
          isOpen: this.#isSearching,
          toggle: this.#isSearching ? this.#closeSearch : this.#openSearch,
        },
        menu: { isOpen: this.#isMenuOpen, toggle: this.#toggleMenu },
        ...this.#actions(),
      })}
      ${this.#isSearching ? searchBar({ search: pages.search, text, find, close: this.#closeSearch }) : nothing}
      ${searchNotice(this.#reader, text)}
      ${formNotices(this.#reader, text, () => this.#focus('.scroller'))}
    `;
  }

  sidebar(): TemplateResult | undefined {
    return this.#sidebar.isOpen ? this.#sidebar.template() : undefined;
  }

  status(): TemplateResult {
    const text = this.#options.subject.strings();
    const skip = this.#fullScreen.isOn ? nothing : this.#skip.template(text);
    return html`<div class="foot"><div>${statusBar(this.#reader, text, () => this.#focus('.scroller'))}${skip}</div></div>`;
  }

  /** Call after each render. */
  rendered(): void {
    this.#sidebar.rendered();
  }

  #actions(): { shortcuts: Action[]; others: Action[] } {
    const text = this.#options.subject.strings();
    const { isOn } = this.#fullScreen;
    const fullScreen: Action = {
      icon: isOn ? 'exitFullScreen' : 'fullScreen',
      label: isOn ? text.pdfExitFullScreen : text.pdfFullScreen,
      act: () => quietly(this.#fullScreen.toggle()),
    };
    return {
      shortcuts: [{ icon: 'download', label: text.pdfDownload, act: this.#commands.download }, fullScreen],
      others: [
        { icon: 'print', label: text.pdfPrint, act: this.#commands.print },
        { icon: 'rotate', label: text.pdfRotate, act: this.#commands.rotate },
      ],
    };
  }

  /** One that returns false leaves the key to the host. */
  get #commands(): Record<Command, () => unknown> {
    const reader = this.#reader;
    const { pages } = reader;
    return {
      search: this.#openSearch,
      nextMatch: () => pages.search.step(1),
      previousMatch: () => pages.search.step(-1),
      print: () => quietly(reader.print()),
      download: () => quietly(reader.download()),
      escape: () => this.#closeInnermost(),
      zoomIn: () => pages.zoom.step(1),
      zoomOut: () => pages.zoom.step(-1),
      fit: () => pages.zoom.to('page-width'),
      rotate: () => pages.rotate(90),
      rotateBack: () => pages.rotate(-90),
      pageDown: () => pages.navigation.turn(1),
      pageUp: () => pages.navigation.turn(-1),
      first: () => pages.placement.goTo(1),
      last: () => pages.placement.goTo(pages.count),
    };
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    const isTaken = (event.target as Element).closest('input, textarea, select, .sidebar') !== null;
    const command = event.isComposing ? undefined : commandFor(event, isTaken);
    if (!command || this.#commands[command]() === false) return;
    event.preventDefault();
    event.stopPropagation();
  };

  #closeInnermost(): boolean {
    if (this.#isMenuOpen) this.#toggleMenu();
    else if (this.#isSearching) this.#closeSearch();
    else if (this.#sidebar.isOpen) this.#toggleSidebar();
    else if (this.#fullScreen.isOn) quietly(this.#fullScreen.toggle());
    else return false;
    return true;
  }

  readonly #openSearch = (): void => {
    this.#isSearching = true;
    this.#uncoverPages();
    this.#options.onChange();
    this.#focus('#query');
    this.#part<HTMLInputElement>('#query')!.select();
  };

  readonly #closeSearch = (): void => {
    this.#focus('.scroller');
    this.#isSearching = false;
    quietly(this.#reader.find('', false));
  };

  readonly #toggleMenu = (): void => {
    this.#focus('#menu-button');
    this.#isMenuOpen = !this.#isMenuOpen;
    this.#options.onChange();
  };

  readonly #closeMenuUnlessInside = (event: Event): void => {
    if (!this.#isMenuOpen || event.composedPath().includes(this.#part('.more')!)) return;
    this.#isMenuOpen = false;
    this.#options.onChange();
  };

  readonly #toggleSidebar = (): void => {
    if (!this.#sidebar.isOpen) return this.#sidebar.open();
    this.#focus(this.#part('#sidebar-button')!.offsetWidth ? '#sidebar-button' : '.scroller');
    this.#sidebar.isOpen = false;
    this.#options.onChange();
  };

  /** In a narrow box the panel lies over the pages. */
  #uncoverPages(): void {
    const panel = this.#part('.sidebar');
    if (!panel || getComputedStyle(panel).position !== 'absolute') return;
    this.#focus('.scroller');
    this.#sidebar.isOpen = false;
    this.#options.onChange();
  }

  #part<T extends HTMLElement>(selector: string): T | null {
    return this.#options.surface.querySelector<T>(selector);
  }

  #focus(selector: string): void {
    this.#part(selector)?.focus({ preventScroll: true });
  }
}
