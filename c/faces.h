/* Pairs off a walk: which point's way up goes with which point's way down, at every level. */
#ifndef NM_FACES_H
#define NM_FACES_H

#include "problem.h"
#include "walk.h"

/* One arc, through all the layers from one rank up to another. Its ends are places in sorted order,
 * or the count of points for the point at infinity. */
typedef struct {
  int32_t up;   /* the point at which the walk rises through these layers */
  int32_t down; /* the point at which it falls through them */
  int32_t bottom;
  int32_t top;
} nm_band;

/* No two bands cross or join the same points, so there are at most 3n / 2 for n points. If no two
 * levels share a rank, they connect all the points. */
typedef struct {
  nm_band *list;
  size_t count;
} nm_bands;

/* Returns false when memory runs out. Free bands->list either way. */
bool nm_cut_faces(nm_problem *problem, const nm_walk *walk, nm_bands *bands);

#endif
