// Stands in for AbortSignal.any in PDF.js's bundles. Safari before 17.4 lacks it, and so does core-js.
export { anySignal as 'AbortSignal.any' } from 'any-signal';
