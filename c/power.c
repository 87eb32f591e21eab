#include "power.h"

void nm_power_tabulate(nm_power *power, nm_power_table *table) {
  const double p = power->p;
  if (p > 24) {
    return;
  }
  double two_to_e = 0x1p-128;
  for (int k = 0; k < NM_POWER_STEPS; k++) {
    const double centre = 1 + (k + 0.5) / NM_POWER_STEPS;
    const double of_two = nm_pow(two_to_e, p);
    table->of_two[k] = of_two > 1e-290 && of_two < 1e290 ? of_two : 0;
    table->of_centre[k] = nm_pow(centre, p);
    table->inverse_centre[k] = 1 / centre;
    two_to_e *= 2;
  }
  table->binomial[0] = 1;
  for (int k = 1; k < NM_POWER_TERMS; k++) {
    table->binomial[k] = table->binomial[k - 1] * (p - (k - 1)) / k;
  }
  power->table = table;
}
