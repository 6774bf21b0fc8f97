// What only some inline HTML needs, as one chunk.
export { restrict } from './restrict.js';
export { stream } from './stream.js';
