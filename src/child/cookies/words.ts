/** The button's label, and what to do when the browser says no. The translations are machine-made. */
const WORDS: Record<string, [allow: string, refused: string]> = {
  en: ['Allow cookies', 'Not allowed. Open this site in a new tab first.'],
  de: ['Cookies erlauben', 'Nicht erlaubt. Bitte diese Website zuerst in einem neuen Tab öffnen.'],
  es: ['Permitir cookies', 'No permitido. Abre primero este sitio en una pestaña nueva.'],
  fr: ['Autoriser les cookies', 'Non autorisé. Ouvrez d’abord ce site dans un nouvel onglet.'],
  it: ['Consenti i cookie', 'Non consentito. Apri prima questo sito in una nuova scheda.'],
  ja: ['Cookie を許可', '許可されませんでした。先にこのサイトを新しいタブで開いてください。'],
  nl: ['Cookies toestaan', 'Niet toegestaan. Open deze site eerst in een nieuw tabblad.'],
  pl: ['Zezwól na pliki cookie', 'Brak zgody. Najpierw otwórz tę witrynę w nowej karcie.'],
  pt: ['Permitir cookies', 'Não permitido. Abra primeiro este site em uma nova guia.'],
};

/** In the first of these languages that has a translation, or else in English. */
export function wordsIn(...tags: string[]): { lang: string; allow: string; refused: string } {
  const languages = tags.map((tag) => tag.toLowerCase().split(/\W/)[0]!);
  const lang = languages.find((language) => Object.hasOwn(WORDS, language)) ?? 'en';
  const [allow, refused] = WORDS[lang]!;
  return { lang, allow, refused };
}
