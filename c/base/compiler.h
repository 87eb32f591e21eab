/* What the solver needs from the compiler, and what it tells it. */
#ifndef NM_COMPILER_H
#define NM_COMPILER_H

#include "../nestmatch.h"

/* The compensated sums, the checks for NaN and the sort's handling of -0 need IEEE arithmetic. */
#if defined(__FAST_MATH__) || defined(_M_FP_FAST) || defined(__ASSOCIATIVE_MATH__) ||              \
    defined(__NO_SIGNED_ZEROS__) || (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#error "nestmatch gives wrong answers under fast math (-Ofast, -ffast-math): add -fno-fast-math"
#endif

/* Clang defines no macro for -funsafe-math-optimizations, but can be told to ignore it. Precise
 * mode turns contraction on whatever the flags say, so it is turned off again. */
#if defined(__clang__) && __clang_major__ >= 13
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wignored-pragmas"
#pragma float_control(precise, on)
#pragma clang fp reassociate(off) contract(off)
#pragma clang diagnostic pop
#endif

/* Marks a function that the sources share. nestmatch.c makes it `static`. */
#ifndef NM_PRIVATE
#define NM_PRIVATE
#endif

/* NM_ALWAYS_INLINE: with an argument that is a constant at each call, one source is compiled once
 * for each value. NM_NOINLINE: a wasm engine optimises a small function sooner. */
#ifdef __GNUC__
#define NM_ALWAYS_INLINE static inline __attribute__((always_inline))
#define NM_NOINLINE static __attribute__((noinline))
#define NM_UNLIKELY(condition) __builtin_expect(condition, 0)
#else
#define NM_ALWAYS_INLINE static inline
#define NM_NOINLINE static
#define NM_UNLIKELY(condition) (condition)
#endif

/* The native tests define NM_CHECKED. No other build checks an assertion. */
#ifdef NM_CHECKED
#include <assert.h>
#define NM_ASSERT(condition) assert(condition)
#else
#define NM_ASSERT(condition) ((void)0)
#endif

/* A wasm engine starts with unoptimised code, and swaps in the optimised code only between calls.
 * So the longest loops run one block at a call, through a pointer that cannot be inlined. Each use
 * shortens a process's first match of a million points by 5 to 7%. */
enum { NM_BLOCK = 4096 };
typedef void nm_block_work(void *state, size_t start, size_t end);

static inline void nm_in_blocks(nm_block_work *volatile work, void *state, size_t start,
                                size_t end) {
  for (; start < end; start += NM_BLOCK) {
    work(state, start, end - start < NM_BLOCK ? end : start + NM_BLOCK);
  }
}

static inline nestmatch_status nm_fail(nestmatch_report *report, nestmatch_status status,
                                       size_t index, double first, double second) {
  *report = (nestmatch_report){.index = index, .figures = {first, second, 0}};
  return status;
}

#endif
