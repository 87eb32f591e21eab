/* Pairs off a walk: which point's way up goes with which point's way down, at every level. */
#ifndef NM_FACES_H
#define NM_FACES_H

#include "../input/problem.h"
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
  /* What they were found for. */
  nm_problem *problem;
  const nm_signed_measure *measure;
  double skip_cost;
  nm_walk walk;
} nm_bands;

/* Returns false when memory runs out. Call nm_bands_free either way. */
NM_PRIVATE bool nm_bands_find(nm_bands *bands, nm_problem *problem,
                              const nm_signed_measure *measure, double skip_cost, bool break_ties);
NM_PRIVATE void nm_bands_free(nm_bands *bands);

static inline double nm_band_mass(const nm_bands *bands, nm_band band) {
  return nm_thickness(bands->walk.level[band.bottom], bands->walk.level[band.top]);
}

/* What a unit of the band's mass costs. Its mass moves if none of its ends stays. One stays if the
 * other is at infinity, and both do if that is cheaper than the arc. */
NM_PRIVATE double nm_band_cost(const nm_bands *bands, nm_band band, int *ends_that_stay);

/* Gives f at each place, for bands that were found with `break_ties`. Returns false when memory
 * runs out. */
NM_PRIVATE bool nm_bands_potentials(const nm_bands *bands, double *f);

#endif
