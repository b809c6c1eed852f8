/* Measures pulses in interpolated samples. Places are in fine points, and NAN stands for none. */
#include <math.h>
#include <stdint.h>
#include <string.h>

#include "vectorised.h"

enum { FINE = 8, REACH = 8, TAPS = 2 * REACH + 1 };
enum { RINGING_REACH = 10 * FINE };
#define RINGING 0.2f /* a peak under this share of its neighbour is that one's ringing */

typedef float Points __attribute__((vector_size(FINE * sizeof(float)), aligned(4), may_alias));
struct pulse { double start, end, rise, fall, level; };
struct peak { float height; int32_t at; };
struct curve { const float *values; int64_t count; };
struct span { double start, end; int64_t first, stop; };

LOOP int64_t least(int64_t a, int64_t b) { return a < b ? a : b; }
LOOP int64_t most(int64_t a, int64_t b) { return a > b ? a : b; }

/* The points from sample `n` to the next. The first and the last sample go on for ever. */
LOOP void points_at(const float *iq, int64_t count, const Points *kernels, int64_t n, Points *re,
                    Points *im) {
    *re = *im = (Points){0};
    if (n >= REACH && n + REACH < count) {
        const float *from = iq + 2 * (n - REACH);
        for (int k = 0; k < TAPS; k++)
            *re += kernels[k] * from[2 * k], *im += kernels[k] * from[2 * k + 1];
        return;
    }
    for (int k = 0; k < TAPS; k++) {
        const float *from = iq + 2 * most(least(n + k - REACH, count - 1), 0);
        *re += kernels[k] * from[0], *im += kernels[k] * from[1];
    }
}

void interpolate(const float *iq, int64_t count, const Points *kernels, float *fine) {
    for (int64_t n = 0; n < count; n++) {
        Points re, im;
        points_at(iq, count, kernels, n, &re, &im);
        for (int p = 0; p < FINE; p++) *fine++ = re[p], *fine++ = im[p];
    }
}

/* The greatest or least value within `reach` of each. Gives whichever of `a` and `b` holds them. */
LOOP float *nearby(int greatest, const float *values, int64_t count, int64_t reach, float *a,
                   float *b) {
    memmove(a + reach, values, (size_t)count * sizeof *a);
    for (int64_t i = 0; i < reach; i++) a[i] = a[reach], a[reach + count + i] = a[reach + count - 1];
    count += 2 * reach;
    for (int64_t covered = 1, shift; (shift = least(covered, 2 * reach + 1 - covered)) > 0;) {
        const float *restrict here = a, *restrict there = a + shift;
        float *restrict out = b;
        count -= shift, covered += shift;
        for (int64_t i = 0; i < count; i++)
            out[i] = (greatest ? here[i] > there[i] : here[i] < there[i]) ? here[i] : there[i];
        float *next = b;
        b = a, a = next;
    }
    return a;
}

/* The envelope, and the same with its short dips filled. `room` holds three times `size`. */
LOOP float *envelopes(const float *iq, int64_t count, const Points *kernels, int64_t dip,
                      float *room, int64_t size) {
    for (int64_t n = 0; n < count; n++) {
        Points re, im;
        points_at(iq, count, kernels, n, &re, &im);
        ((Points *)room)[n] = re * re + im * im;
    }
    for (int64_t i = 0; i < FINE * count; i++) room[i] = sqrtf(room[i]);
    float *a = room + size, *b = a + size;
    return nearby(0, nearby(1, room, FINE * count, dip, a, b), FINE * count, dip, a, b);
}

WIDE float *envelopes_wide(const float *iq, int64_t count, const Points *kernels, int64_t dip,
                           float *room, int64_t size) {
    return envelopes(iq, count, kernels, dip, room, size);
}

/* Where the curve first passes `height`, going one way from `origin` for under `limit` points. */
static double crossing(struct curve c, int64_t origin, int way, double height, int64_t limit) {
    const float *from = c.values + origin;
    int is_over = from[0] >= height;
    limit = least(limit, way > 0 ? c.count - origin : origin + 1);
    for (int64_t at = 1; at < limit; at++)
        if ((from[way * at] >= height) != is_over) {
            double before = from[way * (at - 1)], after = from[way * at];
            return (double)origin + way * ((double)at - 1 + (before - height) / (before - after));
        }
    return NAN;
}

static struct span above(struct curve c, int64_t peak, double height) {
    double start = crossing(c, peak, -1, height, c.count), end = crossing(c, peak, 1, height, c.count);
    return (struct span){start, end, isnan(start) ? 0 : (int64_t)ceil(start),
                         isnan(end) ? c.count : (int64_t)floor(end) + 1};
}

static double edge(struct curve c, int64_t half, int outwards, double level, int64_t reach) {
    return fabs(crossing(c, half, -outwards, 0.9 * level, reach) -
                crossing(c, half, outwards, 0.1 * level, reach));
}

/* By Hoare's selection, in `spare`. */
static float median(const float *values, int64_t count, float *spare) {
    memcpy(spare, values, (size_t)count * sizeof *spare);
    int64_t middle = count / 2;
    for (int64_t low = 0, high = count - 1; low < high;) {
        float pivot = spare[middle];
        int64_t i = low, j = high;
        while (i <= j) {
            while (spare[i] < pivot) i++;
            while (pivot < spare[j]) j--;
            if (i > j) break;
            float kept = spare[i];
            spare[i++] = spare[j], spare[j--] = kept;
        }
        if (j < middle) low = i;
        if (middle < i) high = j;
    }
    return spare[middle];
}

static int highest_first(const void *left, const void *right) {
    const struct peak *a = left, *b = right;
    return a->height != b->height ? (a->height < b->height) - (a->height > b->height) : a->at - b->at;
}

static int64_t find_peaks(struct curve c, float threshold, struct peak *peaks) {
    const float *v = c.values;
    int64_t found = 0;
    for (int64_t at = 1; at + 1 < c.count; at++) {
        if (!((v[at] > threshold) & (v[at] > v[at - 1]) & (v[at] >= v[at + 1]))) continue;
        int rings = 0;
        for (int64_t i = most(at - RINGING_REACH, 0); i < least(at + RINGING_REACH + 1, c.count); i++)
            rings |= RINGING * v[i] >= v[at];
        if (!rings) peaks[found++] = (struct peak){v[at], (int32_t)at};
    }
    qsort(peaks, (size_t)found, sizeof *peaks, highest_first);
    return found;
}

static int is_free(const char *taken, struct span s) {
    return s.first < s.stop && !memchr(taken + s.first, 1, (size_t)(s.stop - s.first));
}

/* A pulse is a peak that falls to half on both sides before it meets a higher one.
   Gives how many there are, the highest first, or -1 if there is no memory. */
int64_t find_pulses(const float *iq, int64_t count, const Points *kernels, int64_t dip,
                    double threshold, struct pulse *pulses, int64_t most_pulses) {
    if (!count) return 0;
    int64_t points = FINE * count, size = points + 2 * dip, found = 0;
    float *room = malloc((size_t)(4 * size) * sizeof *room + (size_t)points);
    if (!room) return -1;
    struct curve envelope = {room, points}, filled = {NULL, points};
    filled.values = wide_is_usable() ? envelopes_wide(iq, count, kernels, dip, room, size)
                                     : envelopes(iq, count, kernels, dip, room, size);
    float *spare = filled.values == room + size ? room + 2 * size : room + size;
    struct peak *peaks = (struct peak *)(room + 3 * size);
    char *taken = memset(room + 4 * size, 0, (size_t)points);
    int64_t peak_count = find_peaks(filled, (float)threshold, peaks);
    for (int64_t n = 0; n < peak_count && found < most_pulses; n++) {
        if (taken[peaks[n].at]) continue;
        struct span s = above(filled, peaks[n].at, peaks[n].height / 2);
        if (is_free(taken, s)) {
            /* Overshoot and noise raise the peak, so the level is that of the middle third. */
            int64_t third = (s.stop - s.first) / 3;
            double level = median(room + s.first + third, s.stop - s.first - 2 * third, spare);
            s = above(filled, peaks[n].at, level / 2);
            if (!isnan(s.end - s.start) && is_free(taken, s)) {
                int64_t reach = (int64_t)ceil(s.end - s.start);
                pulses[found++] = (struct pulse){s.start, s.end, edge(envelope, s.first, -1, level, reach),
                                                 edge(envelope, s.stop - 1, 1, level, reach), level};
            }
        }
        if (s.first < s.stop) memset(taken + s.first, 1, (size_t)(s.stop - s.first));
    }
    free(room);
    return found;
}

/* Over the tops of the pulses, each sample times the conjugate of the one `lag` before it. */
void sum_turns(const float *iq, const struct pulse *pulses, int64_t count, int64_t lag, double *sum) {
    for (const struct pulse *p = pulses; p < pulses + count; p++) {
        double inset = (p->end - p->start) / 6;
        int64_t last = (int64_t)((p->end - inset) / FINE);
        for (int64_t n = (int64_t)ceil((p->start + inset) / FINE) + lag; n <= last; n++) {
            const float *a = iq + 2 * n, *b = a - 2 * lag;
            sum[0] += (double)a[0] * b[0] + (double)a[1] * b[1];
            sum[1] += (double)a[1] * b[0] - (double)a[0] * b[1];
        }
    }
}

static double volts(const float *iq, int64_t n) {
    return sqrt((double)iq[2 * n] * iq[2 * n] + (double)iq[2 * n + 1] * iq[2 * n + 1]);
}

/* In samples from the start of each sweep. */
void find_fronts(const float *iq, int64_t sweeps, int64_t length, int64_t top, double *places) {
    for (int64_t sweep = 0; sweep < sweeps; sweep++, iq += 2 * length) {
        double half = 0;
        for (int64_t n = length - top; n < length; n++) half += volts(iq, n) / (double)top / 2;
        places[sweep] = NAN;
        for (int64_t n = length - top; n > 0; n--) {
            double here = volts(iq, n), before = volts(iq, n - 1);
            if (before < half && half <= here) {
                places[sweep] = (double)n - (here - half) / (here - before);
                break;
            }
        }
    }
}
