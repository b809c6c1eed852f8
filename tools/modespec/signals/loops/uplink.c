/* Finds the pulses in 1030 MHz samples. Each is measured at half of its own level. */

#include <stdlib.h>

#include "uplink_phase.h"

enum { TAKEN_AT_ONCE = 8192, RINGING = 8 }; /* samples */
#define STEP 2.0f      /* a rise of the envelope by this begins a pulse */
#define PLATEAU 0.75f  /* of its top: a pulse that held this for a span was no mere edge */
#define SHADOW 10.0f   /* what lies beside a pulse so much stronger may be its filter's ringing */
#define SYNC_SLACK 0.6 /* how far from its place a sync reversal is still reported, as a share */

typedef struct {
    int64_t base;
    double front, end, level, sync; /* in samples from `base`, and in volts */
    int64_t bits;
    uint8_t frame[MOST_BITS / 8];
} Heard;

typedef struct {
    Stream stream;
    Layout layout;
    int span;     /* samples: longer than any edge, and than the dip of a phase reversal */
    int longest;  /* samples: more than any pulse */
    int margin;   /* samples that a decision may look back or ahead */
    int cursor;   /* all before it is dealt with */
    float valley; /* the lowest that the envelope has stayed since the last pulse */
} Demodulator;

/* Where the envelope passes `half` between a sample and the next. */
static double crossing(const Stream *s, int at, float half) {
    float a = envelope_at(s, at), b = envelope_at(s, at + 1);
    return (a < half) == (b < half) ? 0.5 : (half - a) / (b - a);
}

/* Follows a pulse to its end, or to the front of a much stronger one. */
static int follow(const Demodulator *d, int begin, float *top, int *overtaken) {
    const Stream *s = &d->stream;
    int limit = least(begin + d->longest, s->count), last = begin, held_from = begin;
    float settled = 0, reached = 0; /* the top as it was a span ago, and when it last grew much */
    *top = 0;
    for (int at = begin; at < limit && at - last <= d->span; at++) {
        float now = s->envelope[at];
        if (at - d->span >= begin) settled = higher(settled, s->envelope[at - d->span]);
        if (now > STEP * settled && at - held_from >= 2 * d->span) {
            *top = settled, *overtaken = 1;
            return at;
        }
        if (at - d->span >= begin && settled * PLATEAU > reached)
            reached = settled, held_from = at - d->span;
        if (at - d->span < begin) held_from = at;
        *top = higher(*top, now);
        if (now >= *top / 2) last = at;
    }
    return last + 1;
}

/* The mean envelope between the edges, without the dips of reversals. */
static float level_of(const Demodulator *d, int from, int to, float top) {
    const float *envelope = d->stream.envelope;
    while (from < to && envelope[from] < top / 2) from++;
    double sum = 0;
    int count = 0;
    for (int at = from + d->span / 2; at < to - d->span / 2; at++)
        if (envelope[at] >= top / 2) sum += envelope[at], count++;
    return count ? (float)(sum / count) : top;
}

/* Adds the sync reversal and the bits. A P6 goes on through whatever overlaps its chips. */
static void read_p6(Demodulator *d, int begin, int end, Heard *heard) {
    const Stream *s = &d->stream;
    const Layout *layout = &d->layout;
    int from = (int)(heard->front + layout->sync * (1 - SYNC_SLACK));
    int to = least((int)(heard->front + layout->sync * (1 + SYNC_SLACK)), end - begin + d->span);
    if (heard->end - heard->front < layout->sync - layout->chip) return;
    float level = mean_envelope(s, begin + from - d->span, begin + from + d->span);
    heard->sync = first_reversal(s, begin, from, to, layout->chip, level);
    if (isnan(heard->sync)) return;
    heard->bits = read_bits(s, begin, heard->sync, layout, &level, heard->frame);
    if (!heard->bits) return;
    int at = begin + (int)(heard->sync + layout->first_chip + heard->bits * layout->chip);
    int last = most(at, end - 1), limit = least(begin + d->longest, s->count);
    for (at = last; at < limit && at - last <= d->span; at++)
        if (s->envelope[at] >= level / 2) last = at;
    heard->level = level;
    heard->end = last - begin + crossing(s, last, level / 2);
    d->cursor = last + 1;
}

/* Measures the pulse that begins at the cursor, and moves past it. False if it is none. */
static int measure(Demodulator *d, float needed, Heard *heard) {
    const Stream *s = &d->stream;
    int begin = d->cursor, overtaken = 0;
    float top;
    int end = d->cursor = follow(d, begin, &top, &overtaken);
    float level = level_of(d, begin, end, top), half = level / 2;
    int first = begin, last = end - 1;
    while (first < last && s->envelope[first] < half) first++;
    while (first > begin - d->span && envelope_at(s, first - 1) >= half) first--;
    while (!overtaken && last < end + d->span && envelope_at(s, last + 1) >= half) last++;
    while (last > first && envelope_at(s, last) < half) last--;
    d->valley = overtaken ? 0 : level;
    if (mean_envelope(s, first, most(last + 1, first + d->span)) <= needed) return 0;
    if (overtaken && last - first < 2 * d->span) return 0;
    int beside = most(2 * d->span, RINGING);
    if (highest(s, first - beside, last + beside) > SHADOW * level) return 0;
    *heard = (Heard){.base = s->origin + begin, .level = level, .sync = NAN};
    heard->front = first - 1 - begin + crossing(s, first - 1, half);
    heard->end = last - begin + crossing(s, last, half);
    read_p6(d, begin, end, heard);
    return 1;
}

static int scan(Demodulator *d, int until, Heard *heard) {
    const Stream *s = &d->stream;
    int count = 0;
    while (d->cursor < until) {
        int stretch = d->cursor / STRETCH, stop = least((stretch + 1) * STRETCH, until);
        float needed = threshold(s, stretch);
        if (s->peak[stretch] <= needed) d->cursor = stop, d->valley = 0;
        while (d->cursor < stop) {
            float now = s->envelope[d->cursor];
            if (now > needed && now > STEP * d->valley) {
                count += measure(d, needed, heard + count);
                continue;
            }
            if (d->valley > 0) {
                float stayed = highest(s, d->cursor, d->cursor + d->span);
                d->valley = stayed <= needed ? 0 : lower(d->valley, stayed);
            }
            d->cursor++;
        }
    }
    return count;
}

void uplink_close(Demodulator *d) {
    if (d) free(d->stream.iq);
    free(d);
}

/* Times are in samples. NULL if there is no memory, or a frame is too long. */
Demodulator *uplink_open(int format, const Layout *layout, int span, int longest,
                         float least_floor) {
    Demodulator *d = layout->long_bits <= MOST_BITS ? calloc(1, sizeof *d) : NULL;
    if (!d) return NULL;
    Stream *s = &d->stream;
    d->layout = *layout, d->span = span, d->longest = longest;
    s->format = format, s->wide = wide_is_usable(), s->least_floor = least_floor;
    s->reach = longest / STRETCH + 1;
    d->margin = (s->reach + 2 + 4 * span / STRETCH + 1) * STRETCH;
    s->room = 4 * d->margin + TAKEN_AT_ONCE;
    s->iq = malloc(sizeof(float) * (3 * (size_t)s->room + 2 * (s->room / STRETCH)));
    if (!s->iq) return uplink_close(d), NULL;
    s->envelope = s->iq + 2 * s->room;
    s->quietest = s->envelope + s->room;
    s->peak = s->quietest + s->room / STRETCH;
    return d;
}

/* The most pulses that a call can find: no two begin at one sample. */
int uplink_room(const Demodulator *d) { return 2 * d->stream.room; }

/* Goes on from sample `taken` until `heard` may fill up, and returns how many are taken then. */
int64_t uplink_feed(Demodulator *d, const char *raw, int64_t taken, int64_t count, Heard *heard,
                    int *found) {
    static const int BYTES[] = {[CU8] = 2, [CS8] = 2, [CS16] = 4, [CF32] = 8};
    Stream *s = &d->stream;
    for (*found = 0; taken < count && *found <= s->room;) {
        if (s->count == s->room) {
            int stretches = (least(d->cursor, s->count - d->margin) - d->margin) / STRETCH;
            drop_stretches(s, stretches);
            d->cursor -= stretches * STRETCH;
        }
        int now = count - taken < s->room - s->count ? (int)(count - taken) : s->room - s->count;
        append(s, raw + taken * BYTES[s->format], now);
        taken += now;
        *found += scan(d, s->count - d->margin, heard + *found);
    }
    return taken;
}

/* Finds the pulses that were waiting for more samples, then goes on after `lost` samples. */
int uplink_break(Demodulator *d, int64_t lost, Heard *heard) {
    Stream *s = &d->stream;
    int found = scan(d, s->count, heard);
    s->origin += s->count + lost;
    s->count = d->cursor = 0, d->valley = 0;
    return found;
}

typedef struct {
    int64_t lost, count; /* samples: those that are missing before it, and its own */
} Run;

/* Like `uplink_feed`, for runs that lie end to end in `raw`. It counts each one down as it goes.
   `heard` must have twice the room. */
int64_t uplink_feed_runs(Demodulator *d, const char *raw, int64_t taken, Run *runs, int64_t count,
                         Heard *heard, int *found) {
    *found = 0;
    for (Run *run = runs; run < runs + count && *found <= d->stream.room; run++) {
        if (run->lost) *found += uplink_break(d, run->lost, heard + *found), run->lost = 0;
        if (*found > d->stream.room) break;
        int more;
        int64_t reached = uplink_feed(d, raw, taken, taken + run->count, heard + *found, &more);
        run->count -= reached - taken, taken = reached, *found += more;
        if (run->count) break;
    }
    return taken;
}
