/* The walk. Pass the merged points from left to right, going up by each mass of a and down by each
 * mass of b. If the totals differ, one more point, at infinity, brings the walk back to 0.
 *
 * The levels are ranked here once. From then on the solver compares only ranks, and a mass is the
 * difference of two levels, so no rounding builds up. */
#ifndef NM_WALK_H
#define NM_WALK_H

#include "masses.h"

typedef struct {
  size_t count;  /* the points, with the one at infinity if there is one */
  int32_t *rank; /* by point: of the level after it. The last is also the level before the first. */
  nm_sum *level; /* by rank, never falling */
} nm_walk;

/* Equal levels share a rank, unless `break_ties`. Returns false when memory runs out; call
 * nm_walk_free either way. */
bool nm_walk_trace(nm_walk *walk, const nm_masses *masses, const nm_points *points,
                   bool break_ties);
void nm_walk_free(nm_walk *walk);

NM_SPECIALISED double nm_thickness(nm_sum bottom, nm_sum top) {
  return (top.high - bottom.high) + (top.low - bottom.low);
}

#endif
