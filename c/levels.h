/* Two sets, as chains. Walk the merged points, up one at each point of a and down one at each point
 * of b. Some optimum pairs only points that cross the same level, and those alternate between the
 * sets, so each level is a chain of the plain problem. */
#ifndef NM_LEVELS_H
#define NM_LEVELS_H

#include "problem.h"

/* Chain c is members[starts[c]] up to the next start, as places in sorted order. */
typedef struct {
  int32_t *members;
  int32_t *turn; /* beside `members` if the chains are NM_UNROLLED, or else NULL */
  uint32_t *starts;
  size_t count;
  size_t longest;
} nm_levels;

/* Returns false when memory runs out. Free levels->members either way. */
bool nm_group_by_level(const nm_problem *problem, size_t a_count, nm_levels *levels);

#endif
