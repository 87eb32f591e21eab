/* Ranks the levels of the walk, once. From then on the solver compares only ranks. */
#ifndef NM_WALK_H
#define NM_WALK_H

#include "heights.h"

typedef struct {
  size_t count;  /* the points, with the one at infinity if there is one */
  int32_t *rank; /* by point: of the level after it. The last is also the level before the first. */
  nm_sum *level; /* by rank, never falling */
  void *storage;
} nm_walk;

/* Equal levels share a rank, unless `break_ties`. Returns false when memory runs out. Free
 * walk->storage either way. */
NM_PRIVATE bool nm_walk_trace(nm_walk *walk, const nm_signed_measure *measure, bool break_ties);

/* The same in two steps, for levels that have been found. Those that differ only by rounding are
 * also made equal in `heights`. The second step fails if the first did. */
NM_PRIVATE void nm_walk_allocate(nm_walk *walk, size_t count);
NM_PRIVATE bool nm_walk_rank(nm_walk *walk, const nm_heights *heights, bool break_ties);

#endif
