#!/usr/bin/env bash
# The formatters, the linters and the type check. With --fix, only reformats.
set -euo pipefail
cd "$(dirname "$0")/.."
node scripts/ensure.js packages clang-format clang-tidy
sources=(c/*.c c/*/*.c tests/native/*.c tests/package/releases/*.c)
headers=(c/*.h c/*/*.h tests/native/*.h)

if [ "${1:-}" = --fix ]; then
  clang-format -i "${sources[@]}" "${headers[@]}"
  npx prettier --write --log-level warn .
  exit
fi

clang-format --dry-run --Werror "${sources[@]}" "${headers[@]}"
npx prettier --check .
npx eslint --max-warnings 0 .
npx tsc
printf '%s\n' "${sources[@]}" | xargs -P 2 -I {} \
  clang-tidy --quiet {} -- -std=c11 -Ic -Wall -Wextra -Wconversion -pedantic -Wno-unknown-attributes
