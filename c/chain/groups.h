/* Solves and proves all the groups of a problem, one chain after another. */
#ifndef NM_GROUPS_H
#define NM_GROUPS_H

#include "solve.h"

/* Solves each group of the points as a chain. mate[k] is a place among them all. Returns
 * false when memory runs out. */
NM_PRIVATE bool nm_solve_groups(nm_problem *problem, const nm_points *chains, nm_request request,
                                int32_t *mate, nm_tally *tally);

#endif
