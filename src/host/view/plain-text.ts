import { css } from 'lit';

/**
 * The root of each view is a `panel`, or `plain`. It keeps the host's typeface, colour and, within reason, size. The rest is
 * inherited by accident: the element may stand in a heading, a cell that does not wrap, or a grid with `font-size: 0`.
 */
export const plainText = css`
.panel, .plain {
  font-size: clamp(14px, 1em, 24px);
  font-style: normal;
  font-variant: normal;
  font-weight: normal;
  line-height: 1.4;
  letter-spacing: normal;
  word-spacing: normal;
  word-break: normal;
  hyphens: manual;
  white-space: normal;
  writing-mode: horizontal-tb;
  text-align: start;
  text-align-last: auto;
  text-indent: 0;
  text-shadow: none;
  text-transform: none;
  -webkit-text-fill-color: currentColor;
  -webkit-text-stroke-width: 0;
}
`;
