/* The caller's positions: checked, wrapped onto the circle if there is one, and sorted. */
#ifndef NM_POINTS_H
#define NM_POINTS_H

#include "support.h"

typedef struct {
  size_t n;
  const double *x; /* ascending; the caller's own array if that already was */
  int32_t *order;  /* the caller's index of each place; NULL if they are the same */
  void *storage;
} nm_points;

typedef struct {
  const double *positions;
  size_t n;
  double *room; /* NULL; or the positions again, if they are a copy that may be written over */
} nm_input;

/* Call nm_points_free afterwards, whatever the status. */
nestmatch_status nm_points_prepare(nm_points *points, nm_input input, double period,
                                   nestmatch_report *report);
void nm_points_free(nm_points *points);

/* The caller's index of the point at a place in sorted order. */
NM_SPECIALISED int32_t nm_index_at(const nm_points *points, size_t place) {
  return points->order ? points->order[place] : (int32_t)place;
}

#endif
