// The fields of `exchange` in c/wasm/exports.c: an array of doubles that carries options and results.
export const TYPE = 0;
export const PARAMETER = 1;
export const KNOTS = 2;
export const KNOT_COUNT = 3;
export const METHOD = 4;
export const SKIP_ODD = 5;
export const SKIP_COST = 6;
export const PERIOD = 7;
export const COST = 8;
export const INDEX = 9;
export const FIGURES = 10;
export const COUNT = 13;
export const FROM = 14;
export const TO = 15;
export const MASS = 16;
export const LENGTH = 17;
