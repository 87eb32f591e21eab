/* Small things that every part of the solver needs. */
#ifndef NM_SUPPORT_H
#define NM_SUPPORT_H

#include "nestmatch.h"

/* NM_SPECIALISED is always inlined: with an argument that is a constant at each call, one source is
 * compiled once for each value. NM_APART is never inlined: an engine optimises a small function
 * sooner, which a first call feels. */
#ifdef __GNUC__
#define NM_SPECIALISED static inline __attribute__((always_inline))
#define NM_APART static __attribute__((noinline))
#define NM_SELDOM(condition) __builtin_expect(condition, 0)
#else
#define NM_SPECIALISED static inline
#define NM_APART static
#define NM_SELDOM(condition) (condition)
#endif

/* An engine swaps in optimised wasm only between calls. So a long loop works a block at a call, in
 * a function that is reached by a pointer and cannot be inlined. */
enum { NM_BLOCK = 4096 };
typedef void nm_block_work(void *state, size_t start, size_t end);
void nm_in_blocks(nm_block_work *work, void *state, size_t start, size_t end);

/* The only source of memory; release it with free(). NULL always means failure, even for count 0.
 * It has a file of its own so that the tests can link one that fails on demand. */
void *nm_allocate(size_t count, size_t size);

typedef union {
  double value;
  uint64_t bits;
} nm_bits;

/* fmin and fmax are library calls, for the sake of NaN. */
static inline double nm_min(double a, double b) {
  return b < a ? b : a;
}
static inline double nm_max(double a, double b) {
  return a < b ? b : a;
}

/* A compensated sum: `low` gathers what rounding takes from `high`. */
typedef struct {
  double high;
  double low;
} nm_sum;

NM_SPECIALISED nm_sum nm_add(nm_sum sum, double term) {
  const double high = sum.high + term;
  const double taken = high - sum.high;
  return (nm_sum){high, sum.low + ((sum.high - (high - taken)) + (term - taken))};
}

static inline double nm_total(nm_sum sum) {
  return sum.high + sum.low;
}

static inline nestmatch_status nm_fail(nestmatch_report *report, nestmatch_status status,
                                       size_t index, double first, double second) {
  *report = (nestmatch_report){.index = index, .figures = {first, second, 0}};
  return status;
}

#endif
