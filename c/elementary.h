/* The logarithm, exponential and power, for the arguments that costs have, to two units in the
 * last place. The C library's versions branch unpredictably, and would add 5 kB to the download. */
#ifndef NM_ELEMENTARY_H
#define NM_ELEMENTARY_H

#define NM_LN2 0.6931471805599453

double nm_log1p(double x);         /* 0 <= x <= 1e300 */
double nm_expm1(double x);         /* 0 <= x <= 700 */
double nm_pow(double x, double p); /* x >= 0, p >= 0, and not both 0 */

#endif
