#include "elementary.h"

#include "support.h"

#include <float.h>
#include <math.h>

static const double LN2_HIGH = 0x1.62e42feep-1; /* exact when multiplied by an exponent */
static const double LN2_LOW = 1.9082149292705877e-10;
static const double ROUNDER = 0x1.8p52; /* adding it leaves the nearest integer in the low bits */

NM_SPECIALISED double two_to(int64_t e) {
  return (nm_bits){.bits = (uint64_t)(e + 1023) << 52}.value;
}

/* The e for which a normal x / 2^e is within a factor sqrt(2) of 1. */
NM_SPECIALISED int32_t nearest_exponent(double x) {
  const uint64_t carry = (nm_bits){2}.bits - (nm_bits){1.4142135623730951}.bits;
  return (int32_t)(((nm_bits){x}.bits + carry) >> 52) - 1023;
}

/* ln(1 + f) = 2 atanh(s), and 2s = f - sf keeps the rounding of s out of the leading term. */
NM_SPECIALISED double log1p_near_zero(double f) {
  const double s = f / (2 + f);
  const double z = s * s;
  const double z2 = z * z;
  const double z4 = z2 * z2;
  const double first = (2.0 / 3 + 2.0 / 5 * z) + z2 * (2.0 / 7 + 2.0 / 9 * z);
  const double second = (2.0 / 11 + 2.0 / 13 * z) + z2 * (2.0 / 15 + 2.0 / 17 * z);
  const double third = 2.0 / 19 + 2.0 / 21 * z;
  return f - s * (f - z * (first + z4 * (second + z4 * third)));
}

/* Taylor's series, for |r| <= ln(2) / 2. */
NM_SPECIALISED double expm1_near_zero(double r) {
  const double r2 = r * r;
  const double r4 = r2 * r2;
  const double first = (1.0 / 2 + 1.0 / 6 * r) + r2 * (1.0 / 24 + 1.0 / 120 * r);
  const double second = (1.0 / 720 + 1.0 / 5040 * r) + r2 * (1.0 / 40320 + 1.0 / 362880 * r);
  const double third =
      (1.0 / 3628800 + 1.0 / 39916800 * r) + r2 * (1.0 / 479001600 + 1.0 / 6227020800 * r);
  return r + r2 * (first + r4 * (second + r4 * third));
}

double nm_log1p(double x) {
  const int32_t e = nearest_exponent(1 + x);
  const double shrink = two_to(-e);
  return e * LN2_HIGH + (e * LN2_LOW + log1p_near_zero(x * shrink + (shrink - 1)));
}

double nm_expm1(double x) {
  const nm_bits rounded = {x * (1 / NM_LN2) + ROUNDER};
  const double e = rounded.value - ROUNDER;
  const double grow = two_to((uint16_t)rounded.bits);
  return grow * expm1_near_zero(x - e * LN2_HIGH - e * LN2_LOW) + (grow - 1);
}

/* With x = 2^e m, the result is 2^(pe) m^p. Splitting p makes pe exact. */
double nm_pow(double x, double p) {
  if (x == 0 || x == INFINITY) {
    return x;
  }
  const int32_t lift = x < DBL_MIN ? 64 : 0;
  x *= two_to(lift);
  const int32_t exponent = nearest_exponent(x);
  const nm_bits m = {.bits = (nm_bits){x}.bits - ((uint64_t)exponent << 52)};
  const double e = exponent - lift;
  const double p_high = (nm_bits){.bits = (nm_bits){p}.bits >> 12 << 12}.value;
  const double rest = p * log1p_near_zero(m.value - 1) + (p - p_high) * e * NM_LN2;
  const double whole = p_high * e + rest * (1 / NM_LN2) + ROUNDER - ROUNDER;
  if (fabs(whole) > 1100) {
    return whole > 0 ? INFINITY : 0;
  }
  const int32_t k = (int32_t)whole;
  return (1 + expm1_near_zero((p_high * e - whole) * NM_LN2 + rest)) * two_to(k / 2) *
         two_to(k - k / 2);
}
