/* Solves one chain exactly: chooses the cap, runs a method, and reads off the arcs and their cost.
 */
#ifndef NM_SOLVE_H
#define NM_SOLVE_H

#include "chain.h"
#include "problem.h"

/* What only some chains have or want. A pointer may be NULL. */
typedef struct {
  const int32_t *turn; /* makes the chain NM_UNROLLED */
  double *potentials;  /* n values as nestmatch_match describes them, in sorted order */
  nm_trace *trace;     /* for the pyramid method */
  bool keep_capped;    /* leaves paired the arcs that cost more than two singles */
} nm_extras;

size_t nm_scratch_bytes(const nestmatch_options *options); /* a point */

/* Scratch memory for chains of up to n points, or NULL. It has room for n doubles at least. */
void *nm_solve_scratch(const nm_problem *problem, size_t n);

/* Pairs the n sorted points x. mate[k] is a place in x, or -1. An odd chain leaves one point out,
 * and on a circle has no potentials. */
nm_tally nm_solve(nm_problem *problem, const double *x, size_t n, int32_t *mate, void *scratch,
                  nm_extras extras);

/* Room to solve one chain after another, each a selection of the problem's points. */
typedef struct {
  double *x;
  int32_t *mate; /* the last chain's result, by place in that chain */
  void *scratch;
} nm_workspace;

/* Returns false when memory runs out. Closing is safe either way, and on a zeroed workspace. */
bool nm_workspace_open(nm_workspace *work, const nm_problem *problem, size_t longest);
void nm_workspace_close(nm_workspace *work);

#endif
