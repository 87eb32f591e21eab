/* A point's *candidates* are the points of the other set that the window lets it pair with. */
#ifndef NM_CANDIDATES_H
#define NM_CANDIDATES_H

#include "runs.h"

/* Gives each point of `own` its number of candidates in `other`, whose gaps from it must lie in the
 * window. The count of place k goes to counts[order[k]], or if `order` is NULL, to counts[k]. */
NM_PRIVATE void nm_count_candidates(nm_sorted_set own, nm_sorted_set other, nm_window window,
                                    const int32_t *order, int32_t *counts);

#endif
