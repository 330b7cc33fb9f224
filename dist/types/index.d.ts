export type * from './change.js';
export type * from './diagnostic.js';
export type * from './files.js';
export type * from './http.js';
export type * from './module.js';
export type * from './provider.js';
export type * from './report.js';
export type * from './session.js';
