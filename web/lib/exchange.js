// The fields of `exchange` in c/wasm/exports.c: an array of doubles that carries options and results.
// The knots follow it.
export const TYPE = 0;
export const PARAMETER = 1;
export const KNOT_COUNT = 2;
export const METHOD = 3;
export const SKIP_ODD = 4;
export const SKIP_COST = 5;
export const PERIOD = 6;
export const COST = 7;
export const INDEX = 8;
export const FIGURES = 9;
export const COUNT = 12;
export const FROM = 13;
export const TO = 14;
export const MASS = 15;
export const LENGTH = 16;
