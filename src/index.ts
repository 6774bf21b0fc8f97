import './define.js';

export * from './element.js';
export { consent } from './consent/store.js';
