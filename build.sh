#!/usr/bin/env bash
# Compiles the C to a standalone .wasm and writes everything that is published from it.
#   ./build.sh [folder]     the folder is dist/ unless given
set -euo pipefail
cd "$(dirname "$0")"
out=${1:-dist}

node scripts/ensure.js packages emcc
mkdir -p "$out"

# No generated JavaScript: web/lib/ is the only glue. The stack has room for the sort's deepest
# recursion. It is set by its older name, which current Emscripten still accepts.
emcc c/*.c c/wasm/exports.c -o "$out/nestmatch.wasm" \
  -std=c11 -O3 -msimd128 -mbulk-memory -mnontrapping-fptoint -msign-ext \
  --no-entry -sSTANDALONE_WASM -sMALLOC=emmalloc -sERROR_ON_UNDEFINED_SYMBOLS=0 \
  -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=512KB -sMAXIMUM_MEMORY=4GB -sTOTAL_STACK=128KB

node scripts/dist.js "$out"
