/* tslint:disable */
/* eslint-disable */
export const memory: WebAssembly.Memory;
export const __wbg_liveexperiment_free: (a: number, b: number) => void;
export const __wbg_liverun_free: (a: number, b: number) => void;
export const catalogue: () => [number, number, number];
export const derivedSeed: (a: number, b: number, c: number) => [number, number, number, number];
export const freshSeed: () => [number, number, number];
export const liveexperiment_advance: (a: number, b: number) => [number, number, number];
export const liveexperiment_new: (a: number, b: number, c: number, d: number, e: number, f: number) => [number, number, number];
export const liverun_advance: (a: number, b: any) => [number, number, number];
export const liverun_info: (a: number) => [number, number, number];
export const liverun_new: (a: any) => [number, number, number];
export const liverun_snapshot: (a: number) => [number, number, number];
export const start: () => void;
export const __wbindgen_malloc: (a: number, b: number) => number;
export const __wbindgen_realloc: (a: number, b: number, c: number, d: number) => number;
export const __wbindgen_free: (a: number, b: number, c: number) => void;
export const __wbindgen_exn_store: (a: number) => void;
export const __externref_table_alloc: () => number;
export const __wbindgen_externrefs: WebAssembly.Table;
export const __externref_table_dealloc: (a: number) => void;
export const __wbindgen_start: () => void;
