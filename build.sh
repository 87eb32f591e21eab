#!/usr/bin/env bash
# Compiles the C to a standalone .wasm, and writes everything that is published beside it.
#   ./build.sh [folder]     the folder is dist/ unless given
set -euo pipefail
export LC_ALL=C # the order of the files is part of the output
cd "$(dirname "$0")"
out=${1:-dist}

node scripts/ensure.js packages emcc
objects=$(mktemp -d)
trap 'rm -rf "$objects"' EXIT
mkdir -p "$out"

# Files with a loop over every point are compiled for speed, and the rest for size. Only the reduction's
# rows gain from automatic SIMD: elsewhere it has to emulate 64-bit comparisons, and measures slower.
for source in c/*.c c/wasm/*.c; do
  name=$(basename "$source" .c)
  case $name in
  reduction) tuning=(-O2) ;;
  assign | circle | cost | elementary | faces | levels | match | points | radix | solve | sort | sweep)
    tuning=(-O2 -fno-unroll-loops -fno-vectorize -fno-slp-vectorize)
    ;;
  amount | arcs | concavity | exports | power | problem | transport | workspace) tuning=(-Oz) ;;
  *) tuning=(-Os) ;;
  esac
  emcc -c "$source" -o "$objects/$name.o" -std=c11 "${tuning[@]}" \
    -msimd128 -mbulk-memory -mnontrapping-fptoint -msign-ext
done

# No generated JavaScript: web/lib/ is the only glue, and it supplies the one undefined symbol. The
# stack has room for the sort's deepest recursion, about 80 kB. The limit on inlining keeps apart the
# functions that the C keeps apart.
emcc "$objects"/*.o -o "$out/nestmatch.wasm" -Os --no-entry -sSTANDALONE_WASM -sMALLOC=emmalloc \
  -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=100 \
  -sERROR_ON_UNDEFINED_SYMBOLS=0 -sWARN_ON_UNDEFINED_SYMBOLS=0 \
  -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=512KB -sMAXIMUM_MEMORY=4GB -sTOTAL_STACK=128KB
chmod 644 "$out/nestmatch.wasm"

node scripts/embed.js "$out"
node scripts/bundle.js "$out"
node scripts/types.js "$out"
node scripts/manifest.js "$out"
