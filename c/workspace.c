#include "solve.h"

#include <stdlib.h>

bool nm_workspace_open(nm_workspace *work, const nm_problem *problem, size_t longest) {
  work->x = nm_allocate(longest, sizeof *work->x);
  work->mate = nm_allocate(longest, sizeof *work->mate);
  work->scratch = nm_solve_scratch(problem, longest);
  return work->x && work->mate && work->scratch;
}

void nm_workspace_close(nm_workspace *work) {
  free(work->x);
  free(work->mate);
  free(work->scratch);
}
