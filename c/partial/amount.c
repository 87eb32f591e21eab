/* The least cost is convex in the amount, and solving with a skip_cost finds where its slope is
 * twice that price. So hold a point of the curve on each side of the amount, and solve at prices
 * between theirs. The slope of their chord either finds a point between them, or shows that the
 * curve follows the chord, which ends the search. */
#include "amount.h"

/* The share of the cost by which a mix of the two optima may overpay. */
static const double MIX_ACCURACY = 1e-11;

/* A guess aims this many times as far as the amount, so as to land beyond it and move the other
 * optimum too. Where the curve has a corner, guesses land on one point again and again. They then
 * reach further each time, up to a limit. */
static const double FIRST_REACH = 1.05;
static const double REACH_GROWTH = 4;
static const double MOST_REACH = 100;

/* A guess aims at most this share of the way from the amount to either optimum. */
static const double MOST_OVERSHOOT = 0.25;

/* For each unit, a mix of the two optima overpays by at most the gap between their slopes. */
static bool is_close_enough(const nm_search *search, double amount) {
  const nm_optimum *low = &search->low;
  const nm_optimum *high = &search->high;
  const double units = nm_min(amount - low->tally.amount, high->tally.amount - amount);
  return units <= 0 ||
         2 * units * (high->skip_cost - low->skip_cost) <= MIX_ACCURACY * low->tally.cost;
}

static bool solve_at(nm_search *search, nm_optimum *optimum, double skip_cost) {
  optimum->skip_cost = nm_round(skip_cost);
  const bool done = search->solve(search, optimum);
  optimum->tally.amount += search->settled.amount;
  optimum->tally.cost += search->settled.cost;
  return done;
}

/* The price at which the two optima tie. By convexity it lies between their own prices. But where
 * their amounts differ only by rounding, the computed slope is noise, and must be kept there. Every
 * price in that range then suits both, up to the same rounding. */
static double chord_price(const nm_search *search) {
  const nm_optimum *low = &search->low;
  const nm_optimum *high = &search->high;
  const double slope =
      (high->tally.cost - low->tally.cost) / (high->tally.amount - low->tally.amount);
  return nm_min(nm_max(low->skip_cost, slope / 2), high->skip_cost);
}

/* The secant method, through the last two new points of the curve. It only saves time: the chords
 * alone would end the search. */
typedef struct {
  nm_optimum older;
  nm_optimum newer;
  double reach;
  bool trusted; /* if not, the next price is the chord's */
} secant;

/* A price strictly between those of the two optima, or NaN if there is no such guess. */
static double guess_price(const nm_search *search, const secant *s, double amount) {
  double aim = s->newer.tally.amount + s->reach * (amount - s->newer.tally.amount);
  aim = nm_max(aim, amount - MOST_OVERSHOOT * (amount - search->low.tally.amount));
  aim = nm_min(aim, amount + MOST_OVERSHOOT * (search->high.tally.amount - amount));
  const double rate =
      (s->newer.skip_cost - s->older.skip_cost) / (s->newer.tally.amount - s->older.tally.amount);
  const double guess = s->newer.skip_cost + rate * (aim - s->newer.tally.amount);
  const bool between = guess > search->low.skip_cost && guess < search->high.skip_cost;
  return s->trusted && between ? guess : NAN;
}

/* Whichever of the two optima was found again, or NULL for a new point between them. */
static nm_optimum *same_point(nm_search *search, nm_optimum found) {
  if (found.tally.amount <= search->low.tally.amount * (1 + NM_AMOUNT_ERROR)) {
    return &search->low;
  }
  return found.tally.amount >= search->high.tally.amount * (1 - NM_AMOUNT_ERROR) ? &search->high
                                                                                 : NULL;
}

/* A new point of the curve replaces the optimum on its side. A guess stays trusted only if it came
 * at least twice as close to the amount. */
static void take_new_point(nm_search *search, secant *s, nm_optimum found, double amount,
                           bool guessed) {
  nm_optimum *side = found.tally.amount < amount ? &search->low : &search->high;
  const bool much_closer =
      fabs(found.tally.amount - amount) < fabs(side->tally.amount - amount) / 2;
  *s = (secant){
      .older = s->newer, .newer = found, .reach = FIRST_REACH, .trusted = !guessed || much_closer};
  search->spare = *side;
  *side = found;
}

/* A guess that found one of the two optima again still narrows the range of prices. */
static void take_new_price(nm_optimum *repeated, secant *s, nm_optimum found) {
  repeated->skip_cost = found.skip_cost;
  s->trusted = found.tally.amount == s->newer.tally.amount && s->reach < MOST_REACH;
  s->reach *= REACH_GROWTH;
}

/* Invariant: each optimum is optimal at its own skip_cost, and every price that is tried lies
 * between those two. The settled pieces are optimal throughout that range, and only there. */
nestmatch_status nm_search_price(nm_search *search, double amount, double *price) {
  nm_optimum *low = &search->low;
  nm_optimum *high = &search->high;
  if (!solve_at(search, high, INFINITY)) {
    return NESTMATCH_NO_MEMORY;
  }
  if (!nm_is_finite(high->tally.cost)) {
    return NESTMATCH_COST_OVERFLOW;
  }
  /* Once two unpaired points cost as much as the longest arc, a higher price changes nothing. */
  high->skip_cost = search->problem->longest_arc / 2;
  secant s = {.newer = *low, .reach = FIRST_REACH};
  while (!is_close_enough(search, amount)) {
    const double guess = guess_price(search, &s, amount);
    const bool guessed = !isnan(guess);
    const double trial = guessed ? guess : chord_price(search);
    nm_optimum found = search->spare;
    if (!search->settle(search) || !solve_at(search, &found, trial)) {
      return NESTMATCH_NO_MEMORY;
    }
    nm_optimum *repeated = same_point(search, found);
    if (!repeated) {
      take_new_point(search, &s, found, amount, guessed);
    } else if (guessed) {
      take_new_price(repeated, &s, found);
    } else {
      *price = found.skip_cost; /* the curve follows the chord */
      return NESTMATCH_OK;
    }
  }
  const bool nearer_low = amount - low->tally.amount <= high->tally.amount - amount;
  *price = nearer_low ? low->skip_cost : high->skip_cost;
  return NESTMATCH_OK;
}

bool nm_renumber_kept(const nm_search *search, int32_t *new_place) {
  size_t kept = 0;
  for (size_t k = 0; k < search->active.n; k++) {
    new_place[k] = (int32_t)kept;
    kept += search->keep[k];
  }
  return 8 * kept < 7 * search->active.n;
}

bool nm_drop_settled(nm_search *search) {
  nm_points before = search->active;
  const bool done = nm_points_select(&search->active, &before, search->keep);
  nm_points_free(&before);
  return done;
}
