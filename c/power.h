/* x^p for one fixed p, faster than nm_pow.
 *
 * Write x = 2^e * c * (1 + r), where c is the nearest of 256 tabulated mantissas and |r| <= 2^-9.
 * Then x^p = (2^e)^p * c^p * (1 + r)^p. The first two factors are looked up, and the third is a
 * binomial series. */
#ifndef NM_POWER_H
#define NM_POWER_H

#include "elementary.h"
#include "support.h"

#include <math.h>

enum { NM_POWER_STEPS = 256, NM_POWER_TERMS = 6 };

typedef struct {
  double of_two[NM_POWER_STEPS]; /* for e from -128; 0 where x is left to nm_pow */
  double of_centre[NM_POWER_STEPS];
  double inverse_centre[NM_POWER_STEPS];
  double binomial[NM_POWER_TERMS];
} nm_power_table;

typedef struct {
  double p;
  const nm_power_table *table; /* NULL leaves every x to nm_pow */
} nm_power;

/* Makes `power` use `table`, if its p is small enough. Filling it takes 512 calls of nm_pow. */
void nm_power_tabulate(nm_power *power, nm_power_table *table);

typedef enum {
  NM_FULLY,  /* for p up to 1, within a few units in the last place */
  NM_ROUGHLY /* for any p, within 2^-22 of the result */
} nm_precision;

/* For x >= 0. */
NM_SPECIALISED double nm_power_of(nm_precision precision, nm_power power, double x) {
  nm_bits parts = {x};
  const nm_power_table *table = power.table;
  const uint64_t exponent = (parts.bits >> 52) - (1023 - NM_POWER_STEPS / 2);
  if (!table || exponent >= NM_POWER_STEPS || table->of_two[exponent] == 0) {
    return nm_pow(x, power.p);
  }
  const size_t step = (size_t)(parts.bits >> 44) % NM_POWER_STEPS;
  /* The bits below the step's, placed under the exponent of 1, less the offset of its centre. */
  parts.bits = (parts.bits & ((UINT64_C(1) << 44) - 1)) | UINT64_C(1023) << 52;
  const double r = (parts.value - (1 + 0.5 / NM_POWER_STEPS)) * table->inverse_centre[step];
  const double r2 = r * r;
  const double *b = table->binomial;
  const double further = precision == NM_FULLY ? r2 * (b[4] + b[5] * r) : -0.0;
  const double series = b[1] * r + r2 * (b[2] + b[3] * r + further);
  const double base = table->of_two[exponent] * table->of_centre[step];
  return base + base * series;
}

#endif
