/* Two sorted sets, paired in order: as many pairs as a window of gaps allows, and among those
 * matchings the least total gap. */
#ifndef NM_RUNS_H
#define NM_RUNS_H

#include "../base/compiler.h"

/* A pair is allowed if least <= b - a <= most. */
typedef struct {
  double least;
  double most;
} nm_window;

typedef struct {
  const double *x; /* ascending */
  size_t n;
} nm_sorted_set;

/* What serves one group after another. Where there are two of a thing, a's comes first. */
typedef struct {
  nm_window window;
  int32_t *paired[2]; /* the answer: pair k joins a[paired[0][k]] with b[paired[1][k]] */
  struct nm_open_run *stacks[2];
  int32_t *run_pairs; /* by merged point: the size of the chosen run that ends there, or 0 */
  void *storage;
} nm_aligner;

/* Makes room for sets of up to these sizes. Returns false when memory runs out. Free
 * aligner->storage either way. */
NM_PRIVATE bool nm_aligner_open(nm_aligner *aligner, nm_window window, size_t a_count,
                                size_t b_count);

/* Fills aligner->paired, and returns the number of pairs. */
NM_PRIVATE size_t nm_align_sorted(const nm_aligner *aligner, nm_sorted_set a, nm_sorted_set b);

#endif
