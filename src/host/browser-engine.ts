const agent = globalThis.navigator?.userAgent ?? '';

/** For the quirks that no feature test reveals. Every browser on iOS counts as WebKit. */
export const engine = /Gecko\/\d/.test(agent)
  ? 'firefox'
  : /Chrom(e|ium)\//.test(agent)
    ? 'chromium'
    : 'webkit';
