/* Where an older point's curve overtakes a newer one's.
 *
 * The points are w apart and the older potential is higher by `lead` > 0. At a distance t beyond
 * the newer point, the older curve is strictly lower when g(t + w) - g(t) < lead. By concavity that
 * stays true from some t on: the crossing. Each form of cost brackets it as well as it cheaply can.
 * A rounding error here acts as a relative error in `lead`, so it is no worse than those that the
 * potentials already carry. */
#ifndef NM_CROSSING_H
#define NM_CROSSING_H

#include "cost.h"

#include <float.h>

NM_SPECIALISED bool nm_crossing_is_exact(nm_form form) {
  return form == NM_SQRT || form == NM_LOG;
}

/* The first knot beyond which g is less steep than `slope`. */
static inline double nm_knot_below_slope(const nm_cost *cost, double slope) {
  const nm_piece *piece = cost->pieces;
  if (!(piece[cost->piece_count - 1].slope < slope)) {
    return INFINITY;
  }
  for (size_t left = cost->piece_count; left > 1; left -= left / 2) {
    piece += piece[left / 2 - 1].slope >= slope ? left / 2 : 0;
  }
  return piece->distance;
}

/* The crossing is no earlier than this. Where it is not exact, the bracket comes from the distance
 * T at which g's slope is lead / w, the mean slope over [t, t + w]: T lies in that interval, and
 * for a power, whose slope is convex, in its first half. DBL_MIN covers the rounding of a subnormal
 * T. */
NM_SPECIALISED double nm_crossing_earliest(nm_form form, const nm_cost *cost, double w,
                                           double lead) {
  switch (form) {
  case NM_SQRT: {
    const double root = nm_max(w / lead - lead, 0) / 2;
    return root * root;
  }
  case NM_LOG:
    return nm_max(w / expm1(lead) - cost->given.scale, 0);
  case NM_POWER:
    return nm_power_of(cost->crossing, w / (lead / cost->power.p)) - w / 2 - DBL_MIN;
  case NM_PIECEWISE:
    return nm_knot_below_slope(cost, lead / w) - w;
  default:
    return 0;
  }
}

/* For a power, T is a Stolarsky mean of t and t + w, so it is at least their geometric mean.
 * Solving T^2 = t (t + w) gives a bound that closes in on the other as T outgrows w. */
static inline double nm_below_geometric_mean(double mean, double w) {
  const double ratio = w / mean / 2;
  return mean / (sqrt(1 + ratio * ratio) + ratio) + DBL_MIN;
}

/* ...and no later than this. The bracket is a hair wider than in theory, so that it still holds a T
 * that was too small to survive the subtraction of w. */
NM_SPECIALISED double nm_crossing_latest(nm_form form, double w, double earliest) {
  switch (form) {
  case NM_SQRT:
  case NM_LOG:
    return earliest;
  case NM_POWER:
    return nm_below_geometric_mean(earliest + w * (0.5 + 4 * DBL_EPSILON) + 2 * DBL_MIN, w);
  case NM_PIECEWISE:
    return earliest + w * (1 + 4 * DBL_EPSILON);
  default:
    return INFINITY;
  }
}

#endif
