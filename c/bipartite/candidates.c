/* The rounded gap b - a never falls as b rises, and never rises as a does. So a point's candidates
 * are one stretch of the other set, and both ends of that stretch only move forwards. */
#include "candidates.h"

#include "../base/arithmetic.h"

NM_ALWAYS_INLINE bool falls_short(double gap, double bound, bool inclusive) {
  return inclusive ? nm_round(gap) <= bound : nm_round(gap) < bound;
}

/* The first place, from `place` on, whose gap from `origin` does not fall short of the bound.
 *
 * It is usually a few places on, but how few cannot be predicted. So four places are counted at
 * once, with no branch. One at a time, a call with a narrow window takes 20% longer. */
NM_ALWAYS_INLINE size_t advance(nm_sorted_set set, size_t place, double origin, double bound,
                                bool inclusive) {
  while (place + 4 <= set.n) {
    const double *x = set.x + place;
    if (!falls_short(x[3] - origin, bound, inclusive)) {
      return place + falls_short(x[0] - origin, bound, inclusive) +
             falls_short(x[1] - origin, bound, inclusive) +
             falls_short(x[2] - origin, bound, inclusive);
    }
    place += 4;
  }
  while (place < set.n && falls_short(set.x[place] - origin, bound, inclusive)) {
    place++;
  }
  return place;
}

void nm_count_candidates(nm_sorted_set own, nm_sorted_set other, nm_window window,
                         const int32_t *order, int32_t *counts) {
  size_t start = 0;
  size_t end = 0;
  for (size_t k = 0; k < own.n; k++) {
    start = advance(other, start, own.x[k], window.least, false);
    end = advance(other, end, own.x[k], window.most, true);
    counts[order ? (size_t)order[k] : k] = (int32_t)(end - start);
  }
}
