/* The paper's method in O(n) memory: the pyramid row by row, left to right, with the reduction
 * step.
 *
 * Wherever the first alternative wins, the points under the arc leave the problem. So in every cell
 * that remains the second has won, and it is the weight of pairing the open points as neighbours.
 * That makes one number a cell enough. With
 *
 *     price(i, j) = W(i, j - 2) + W(i + 2, j) - W(i + 2, j - 2) - W(i + 1, j - 1),
 *
 * the first alternative wins when d(i, j) < price(i, j), and the recursion becomes
 *
 *     price(i, j) = price(i, j - 2) + step[j] - step[j - 1],
 *
 * where step[k] is the cost from an open point k to the open point on its left, and 0 for a hidden
 * one. api/pyramid.c has the recursion in the paper's own form. */
#include "chain.h"

enum { CELLS_AT_ONCE = 64 };

typedef struct {
  const nm_chain *chain;
  double *price; /* of the cell in the current row that starts here; -INFINITY once hidden */
  double *step;
  double *lowest; /* no later arc from here costs less, so a price below this needs no look at g */
} pyramid;

static bool is_open(const pyramid *p, size_t k) {
  return p->price[k] > -INFINITY;
}

/* Moves cells up a row, and says whether the first alternative might win in any. */
static bool recurse(double *restrict price, const double *restrict end_step,
                    const double *restrict lowest, size_t count) {
  int64_t any_may_win = 0;
  /* The wasm is built without automatic SIMD, but without it here the method takes 66% longer. */
#ifdef __wasm_simd128__
#pragma clang loop vectorize(enable) interleave_count(2)
#endif
  for (size_t i = 0; i < count; i++) {
    price[i] += end_step[i] - (end_step - 1)[i];
    any_may_win |= price[i] > lowest[i] ? -1 : 0;
  }
  return any_may_win != 0;
}

/* The arc (i, j) hides the open points between its ends, and becomes one step. */
static void reduce(const pyramid *p, size_t i, size_t j, double arc, nm_trace *trace) {
  double passed = 0; /* what the cell of this row that ends at k has counted of the hidden steps */
  for (size_t k = i + 1; k < j; k++) {
    passed = p->step[k] - passed;
    if (k >= j - i) {
      p->price[k - (j - i)] -= passed;
    }
    if (trace && is_open(p, k)) {
      trace->hidden_by[k] = (int32_t)trace->count;
    }
    p->price[k] = -INFINITY;
    p->step[k] = 0;
  }
  p->price[i] = p->step[j] = arc;
  p->chain->link[j] = (int32_t)i;
  if (trace) {
    trace->steps[2 * trace->count] = (int32_t)i;
    trace->steps[2 * trace->count++ + 1] = (int32_t)j;
  }
}

static void decide_cell(const pyramid *p, size_t i, size_t j, nm_trace *trace) {
  if (p->price[i] <= p->lowest[i]) {
    return;
  }
  const double arc = nm_capped_arc(p->chain, i, j);
  p->lowest[i] = arc;
  if (arc < p->price[i] && is_open(p, j)) {
    reduce(p, i, j, arc, trace);
  }
}

/* Moving the unpaired point two open places left trades one step for the next. */
static size_t best_to_leave_out(const pyramid *p) {
  const int32_t *link = p->chain->link;
  size_t best = p->chain->n - 1;
  double extra = 0;
  for (size_t k = best; k > 0;) {
    const size_t middle = (size_t)link[k];
    extra += p->step[k] - p->step[middle];
    k = (size_t)link[middle];
    if (extra < 0) {
      best = k;
      extra = 0;
    }
  }
  return best;
}

size_t nm_reduce_pyramid(const nm_chain *chain, nm_trace *trace) {
  const size_t n = chain->n;
  double *scratch = chain->work->scratch;
  const pyramid p = {chain, scratch, scratch + n, scratch + 2 * n};
  for (size_t k = 0; k < n; k++) {
    chain->link[k] = (int32_t)k - 1;
    p.price[k] = k + 1 < n ? nm_capped_arc(chain, k, k + 1) : 0;
    p.step[k] = k > 0 ? p.price[k - 1] : 0;
    p.lowest[k] = 0;
    if (trace) {
      trace->hidden_by[k] = -1;
    }
  }
  if (trace) {
    trace->count = 0;
  }
  for (size_t reach = 3; reach < n; reach += 2) {
    for (size_t start = 0; start + reach < n; start += CELLS_AT_ONCE) {
      const size_t count = n - reach - start < CELLS_AT_ONCE ? n - reach - start : CELLS_AT_ONCE;
      if (recurse(p.price + start, p.step + start + reach, p.lowest + start, count)) {
        for (size_t i = start; i < start + count; i++) {
          decide_cell(&p, i, i + reach, trace);
        }
      }
    }
  }
  return n % 2 == 1 ? best_to_leave_out(&p) : 0;
}
