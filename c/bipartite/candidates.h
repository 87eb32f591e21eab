/* A point's *candidates* are the points of the other set that the window lets it pair with. */
#ifndef NM_CANDIDATES_H
#define NM_CANDIDATES_H

#include "runs.h"

/* Gives each point of both sets its number of candidates, by place. */
NM_PRIVATE void nm_count_candidates(nm_sorted_set a, nm_sorted_set b, nm_window window,
                                    int32_t *a_counts, int32_t *b_counts);

#endif
