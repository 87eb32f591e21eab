/* Proves the optimum of an odd count on a circle. */
#ifndef NM_ODD_CIRCLE_H
#define NM_ODD_CIRCLE_H

#include "solve.h"

/* Fills request.potentials for an odd count on a circle, from the mates and the tally that nm_solve
 * gave. The workspace needs room for one more point. Returns false when memory runs out. */
NM_PRIVATE bool nm_prove_odd_circle(const nm_workspace *work, const double *x, size_t n,
                                    const int32_t *mate, nm_tally optimum, nm_request request);

#endif
