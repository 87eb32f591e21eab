/* Deals the values into buckets that each fit in the cache, and has radix.c finish those.
 *
 * Fresh memory is slow to touch, so the dealing is done in place. Each bucket has a small tray. A
 * full tray is emptied, as one chunk, over values that have already been read. The chunks are then
 * put in the order of their buckets. */
#include "sort.h"

#include "radix.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
  CHUNK = 512,
  BUCKET_SIZE = 7000, /* on average. Each bucket is a stream of writes, and more are slower. */
  MOST_BUCKETS = 1024,
  SAMPLES_A_BUCKET = 16,
  BINS = 4096
};

/* Buckets go by value: by bits, data that straddle 0 would fill only a few. A sample's range is cut
 * into equal bins, and neighbouring bins are joined until they have a bucket's share of it. */
typedef struct {
  const double *values;
  nm_run dealt;
  nm_run trays;
  uint32_t *chunk_bucket;
  size_t chunks;
  nestmatch_report *report;
  nestmatch_status status;
  double least;
  double scale;
  uint16_t bin_bucket[BINS];
  uint32_t tray_end[MOST_BUCKETS];
  uint32_t chunk_start[MOST_BUCKETS];
} dealer;

static void check_finite(dealer *d, size_t k) {
  if (!isfinite(d->values[k]) && d->status == NESTMATCH_OK) {
    d->status = nm_fail(d->report, NESTMATCH_BAD_POSITION, k, d->values[k], 0);
  }
}

/* At least BINS if outside them, or not finite. Adding 2^52 leaves the nearest integer in the low
 * bits, with no conversion to check. */
NM_SPECIALISED uint64_t bin_of(double value, double least, double scale) {
  return (nm_bits){(value - least) * scale + 0x1p52}.bits - (nm_bits){0x1p52}.bits;
}

NM_APART void choose_buckets(dealer *d, size_t n, size_t buckets) {
  const size_t stride = n / (buckets * SAMPLES_A_BUCKET) + 1;
  double most = -DBL_MAX;
  d->least = DBL_MAX;
  for (size_t k = 0; k < n; k += stride) {
    d->least = nm_min(d->least, d->values[k]);
    most = nm_max(most, d->values[k]);
  }
  d->scale = (BINS - 1) / nm_max(most - d->least, 1e-300);
  memset(d->bin_bucket, 0, sizeof d->bin_bucket);
  for (size_t k = 0; k < n; k += stride) {
    d->bin_bucket[bin_of(d->values[k], d->least, d->scale) % BINS]++;
  }
  for (size_t bin = 0, before = 0; bin < BINS; bin++) {
    const size_t count = d->bin_bucket[bin];
    d->bin_bucket[bin] = (uint16_t)(before * buckets / (n / stride + 2));
    before += count;
  }
  for (uint32_t b = 0; b < buckets; b++) {
    d->tray_end[b] = b * CHUNK;
    d->chunk_start[b] = 0;
  }
}

NM_APART void empty_tray(dealer *d, uint32_t bucket) {
  d->tray_end[bucket] -= CHUNK;
  nm_copy_run(nm_run_from(d->dealt, d->chunks * CHUNK), nm_run_from(d->trays, d->tray_end[bucket]),
              CHUNK);
  d->chunk_bucket[d->chunks++] = bucket;
  d->chunk_start[bucket]++;
}

static void deal_block(void *state, size_t start, size_t end) {
  dealer *d = state;
  const double *values = d->values;
  const nm_run trays = d->trays;
  const double least = d->least;
  const double scale = d->scale;
  for (size_t k = start; k < end; k++) {
    const double value = values[k] + 0.0; /* -0 and 0 are one position */
    uint64_t bin = bin_of(value, least, scale);
    if (NM_SELDOM(bin >= BINS)) {
      check_finite(d, k);
      bin = value < least ? 0 : BINS - 1;
    }
    const uint32_t bucket = d->bin_bucket[bin];
    const uint32_t place = d->tray_end[bucket]++;
    trays.values[place] = value;
    trays.order[place] = (int32_t)k;
    if (NM_SELDOM((place + 1) % CHUNK == 0)) {
      empty_tray(d, bucket);
    }
  }
}

/* Follows each cycle of the chunks' moves backwards, with its first chunk held aside. */
NM_APART void gather_chunks(dealer *d, size_t buckets, nm_run aside) {
  uint32_t *source = d->chunk_bucket + d->chunks;
  for (size_t b = 1; b < buckets; b++) {
    d->chunk_start[b] += d->chunk_start[b - 1];
  }
  for (size_t c = d->chunks; c-- > 0;) {
    source[--d->chunk_start[d->chunk_bucket[c]]] = (uint32_t)c;
  }
  for (size_t first = 0; first < d->chunks; first++) {
    if (source[first] != first) {
      nm_copy_run(aside, nm_run_from(d->dealt, first * CHUNK), CHUNK);
    }
    for (size_t c = first; source[c] != c;) {
      const size_t from = source[c];
      nm_copy_run(nm_run_from(d->dealt, c * CHUNK),
                  from == first ? aside : nm_run_from(d->dealt, from * CHUNK), CHUNK);
      source[c] = (uint32_t)c;
      c = from;
    }
  }
}

/* A bucket's place lies to the right of its chunks, by what the trays before it still hold. */
static void finish_buckets(const dealer *d, size_t n, size_t buckets, const nm_radix_room *room) {
  for (size_t b = buckets, end = d->chunks; b-- > 0; end = d->chunk_start[b]) {
    const size_t in_chunks = (end - d->chunk_start[b]) * CHUNK;
    const size_t in_tray = d->tray_end[b] % CHUNK;
    nm_copy_run(room->spare, nm_run_from(d->dealt, end * CHUNK - in_chunks), in_chunks);
    nm_copy_run(nm_run_from(room->spare, in_chunks), nm_run_from(d->trays, b * CHUNK), in_tray);
    n -= in_chunks + in_tray;
    nm_sort_spare(room, nm_run_from(d->dealt, n), in_chunks + in_tray);
  }
}

nestmatch_status nm_sort_checked(const double *values, size_t n, double *sorted, int32_t *order,
                                 nestmatch_report *report) {
  const size_t wanted = n > NM_IN_CACHE ? n / BUCKET_SIZE : 0;
  const size_t buckets = wanted < MOST_BUCKETS ? wanted : MOST_BUCKETS;
  /* Little of the spare run is ever touched, unless one bucket takes most of the values. */
  const size_t held = buckets * CHUNK + n;
  const size_t tags = 2 * (n < NM_IN_CACHE ? n : NM_IN_CACHE);
  double *block = nm_allocate(3 * held + tags + n / CHUNK * 2, sizeof(uint32_t));
  if (!block) {
    return NESTMATCH_NO_MEMORY;
  }
  dealer d;
  d.values = values;
  d.dealt = (nm_run){sorted, order};
  d.trays = (nm_run){block, (int32_t *)(block + held)};
  d.chunks = 0;
  d.report = report;
  d.status = NESTMATCH_OK;
  const nm_radix_room room = {nm_run_from(d.trays, buckets * CHUNK),
                              (uint32_t *)(d.trays.order + held)};
  d.chunk_bucket = room.tags + tags;
  if (buckets > 0) {
    choose_buckets(&d, n, buckets);
    nm_in_blocks(deal_block, &d, 0, n);
  }
  for (size_t k = 0; buckets == 0 && k < n; k++) {
    check_finite(&d, k);
    room.spare.values[k] = values[k] + 0.0;
    room.spare.order[k] = (int32_t)k;
  }
  if (d.status == NESTMATCH_OK && buckets > 0) {
    gather_chunks(&d, buckets, room.spare);
    finish_buckets(&d, n, buckets, &room);
  } else if (d.status == NESTMATCH_OK) {
    nm_sort_spare(&room, d.dealt, n);
  }
  free(block);
  return d.status;
}

bool nm_sort(const double *values, size_t n, double *sorted, int32_t *order) {
  nestmatch_report unused;
  return nm_sort_checked(values, n, sorted, order, &unused) == NESTMATCH_OK;
}
