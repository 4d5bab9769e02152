/* tslint:disable */
/* eslint-disable */
export const memory: WebAssembly.Memory;
export const __wbg_tracethinner_free: (a: number, b: number) => void;
export const drawLayout: (a: number, b: number, c: number, d: any, e: any) => [number, number, number, number];
export const mendLayout: (a: number, b: number) => [number, number, number];
export const readFile: (a: number, b: number, c: number, d: number, e: any) => [number, number, number];
export const readTable: (a: any) => [number, number, number];
export const start: () => void;
export const tracethinner_finish: (a: number) => [number, number, number, number];
export const tracethinner_new: (a: number) => number;
export const tracethinner_push: (a: number, b: number, c: number) => [number, number];
export const writeWorkbook: (a: number, b: number) => [number, number, number, number];
export const __wbindgen_malloc: (a: number, b: number) => number;
export const __wbindgen_realloc: (a: number, b: number, c: number, d: number) => number;
export const __wbindgen_free: (a: number, b: number, c: number) => void;
export const __wbindgen_exn_store: (a: number) => void;
export const __externref_table_alloc: () => number;
export const __wbindgen_externrefs: WebAssembly.Table;
export const __externref_table_dealloc: (a: number) => void;
export const __wbindgen_start: () => void;
