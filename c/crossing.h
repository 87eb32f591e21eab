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

/* For a power p, T is a Stolarsky mean of t and t + w, which grows with p from the logarithmic mean
 * to the identric. So t = T - w/2 + c w^2/T, where c falls from at most 1/12, through 1/16 for the
 * square root, to at least 1/24. DBL_MIN covers the rounding of a subnormal T. */
NM_SPECIALISED double nm_power_crossing(const nm_cost *cost, double w, double lead) {
  const double mean = nm_power_of(cost->crossing, w / (lead / cost->power.p));
  const double ratio = nm_min(4, w / mean);
  const double least_c = cost->power.p < 0.5 ? 1.0 / 16 : 1.0 / 24;
  return mean * (1 - ratio * (0.5 - least_c * ratio)) - DBL_MIN;
}

/* The crossing is no earlier than this. Where it is not exact, the bracket comes from the distance
 * T at which g's slope is lead / w, the mean slope over [t, t + w]: T lies in that interval. */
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
    return nm_power_crossing(cost, w, lead);
  case NM_PIECEWISE:
    return nm_knot_below_slope(cost, lead / w) - w;
  default:
    return 0;
  }
}

/* ...and no later than this. The bracket is a hair wider than in theory, so that it still holds a T
 * that was too small to survive the subtraction of w. */
NM_SPECIALISED double nm_crossing_latest(nm_form form, double w, double earliest) {
  switch (form) {
  case NM_SQRT:
  case NM_LOG:
    return earliest;
  case NM_POWER: /* c is known to 1/48, and T is at least the divisor */
    return earliest + w * (1.0 / 47) * (w / (earliest + w / 4 + 2 * DBL_MIN)) + 3 * DBL_MIN;
  case NM_PIECEWISE:
    return earliest + w * (1 + 4 * DBL_EPSILON);
  default:
    return INFINITY;
  }
}

#endif
