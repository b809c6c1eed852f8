/* Adds pulses to samples. Each is a sum of filtered steps, which rendering_edges.py tabulates. */
#include <math.h>
#include <stdint.h>
#include <string.h>

#include "vectorised.h"

enum { BAD_PULSE = -1, EDGE, ADVANCE, RETARD };
enum { PLACES = 32, OFFSET_STEPS = 256, BLOCK = 256, GROUP = 8 };
#define TURN 6.283185307179586

struct pulse {
    double start_ns, width_ns, level_dbm, rise_ns, fall_ns, offset_hz, phase_deg;
    double reversal_ns, first_reversal, reversals;
};

/* A run of samples, and the pulses that may touch it. */
struct window {
    double start_ns, count, first_pulse, end_pulse;
};

struct table {
    double duration_ns;
    int32_t kind, offset_step, taps;
    float gain;
    const float *values;
};

struct job {
    float *samples;
    int64_t count;
    double start_ns, rate_hz;
    const double *reversals_ns;
    int64_t reversal_count;
    const struct table *tables;
    int64_t table_count;
    struct table *wanted;
};

/* What one pulse leaves for the next, which mostly has the same carrier, level and edges. */
struct carrier {
    const struct table *rise, *fall, *turns[2];
    double level_dbm, amplitude, offset_hz;
    int64_t known; /* how much of `rotation` is worked out */
    double next[2], step[2];
    float rotation[2 * BLOCK];
};

LOOP int64_t least(int64_t a, int64_t b) { return a < b ? a : b; }
LOOP int64_t most(int64_t a, int64_t b) { return a > b ? a : b; }

LOOP int is_sound(const struct job *job, const struct pulse *p) {
    double times = fabs(p->start_ns) + p->width_ns + p->rise_ns + p->fall_ns + p->reversal_ns;
    if (!(times < 1e19 && fabs(p->offset_hz) + fabs(p->phase_deg) < 1e15 && p->level_dbm < 300 &&
          p->width_ns >= 0 && p->rise_ns >= 0 && p->fall_ns >= 0 && p->reversal_ns >= 0 &&
          p->first_reversal >= 0 && p->reversals >= 0 &&
          p->first_reversal + p->reversals <= (double)job->reversal_count))
        return 0;
    double last = 0;
    for (int64_t i = 0; i < (int64_t)p->reversals; i++) {
        double at = job->reversals_ns[(int64_t)p->first_reversal + i];
        if (!(at >= last && at <= p->width_ns)) return 0;
        last = at;
    }
    return 1;
}

LOOP int is_for(const struct table *t, int kind, double duration_ns, int offset_step) {
    return t->duration_ns == duration_ns && t->kind == kind && t->offset_step == offset_step;
}

LOOP int find(const struct job *job, const struct table **found, int kind, double duration_ns,
              int offset_step) {
    if (*found && is_for(*found, kind, duration_ns, offset_step)) return 1;
    for (int64_t i = 0; i < job->table_count; i++)
        if (is_for(*found = &job->tables[i], kind, duration_ns, offset_step)) return 1;
    *job->wanted = (struct table){duration_ns, kind, offset_step, 0, 0, 0};
    return 0;
}

/* The first sample at or after `at`, which counts from the start of a block. */
LOOP int64_t sample_after(double at) {
    at = at < -1e9 ? -1e9 : at > 1e9 ? 1e9 : at;
    int64_t whole = (int64_t)at;
    return whole + ((double)whole < at);
}

LOOP void add_flat(float *restrict block, int64_t size, double from, double to, float height) {
    int64_t end = least(sample_after(to), size);
    for (int64_t i = most(sample_after(from), 0); i < end; i++) {
        block[2 * i] += height;
        block[2 * i + 1] += 0.0f;
    }
}

LOOP void add_step(float *restrict block, int64_t size, const struct table *table, double at,
                   float height) {
    int64_t sample = sample_after(at), first = sample - table->taps / 2;
    int64_t from = most(first, 0), to = least(first + table->taps, size);
    if (from >= to) return;
    double place = ((double)sample - at) * PLACES;
    int64_t row = least((int64_t)place, PLACES - 1);
    float upper = height * (float)(place - (double)row), lower = height - upper;
    const float *restrict below = table->values + 2 * (row * table->taps + from - first);
    const float *restrict above = below + 2 * table->taps;
    block += 2 * from;
    for (int64_t i = 0; i < 2 * (to - from); i++) block[i] += lower * below[i] + upper * above[i];
}

LOOP void tune(struct carrier *c, double offset_hz, double rate_hz, int64_t size) {
    if (offset_hz != c->offset_hz) {
        double angle = TURN * offset_hz / rate_hz;
        c->offset_hz = offset_hz, c->known = 0;
        c->next[0] = 1, c->next[1] = 0, c->step[0] = cos(angle), c->step[1] = sin(angle);
    }
    for (; c->known < size; c->known++) {
        double re = c->next[0], im = c->next[1];
        c->rotation[2 * c->known] = (float)re, c->rotation[2 * c->known + 1] = (float)im;
        c->next[0] = re * c->step[0] - im * c->step[1];
        c->next[1] = re * c->step[1] + im * c->step[0];
    }
}

LOOP void add_on_carrier(float *restrict out, const float *restrict block,
                         const float *restrict rotation, int64_t size, float re, float im) {
    for (int64_t i = 0; i < 2 * size; i += 2) {
        float c = rotation[i] * re - rotation[i + 1] * im;
        float s = rotation[i + 1] * re + rotation[i] * im;
        out[i] += block[i] * c - block[i + 1] * s;
        out[i + 1] += block[i + 1] * c + block[i] * s;
    }
}

/* Zero if the pulse needs a table that is not there. Then nothing of it has been added. */
LOOP int add_pulse(const struct job *job, const struct pulse *p, struct carrier *c) {
    double per_ns = job->rate_hz * 1e-9, steps = p->offset_hz / job->rate_hz * OFFSET_STEPS;
    double rise_at = (p->start_ns - job->start_ns) * per_ns;
    double fall_at = rise_at + p->width_ns * per_ns;
    double count = (double)job->count;
    double margin = 1000 + (p->rise_ns + p->fall_ns + p->reversal_ns) * per_ns;
    if (!(fall_at + margin > 0 && rise_at - margin < count && fabs(steps) < 1e6)) return 1;

    int offset_step = (int)(steps + (steps < 0 ? -0.5 : 0.5));
    int64_t reversals = (int64_t)p->reversals;
    if (!find(job, &c->rise, EDGE, p->rise_ns, offset_step) ||
        !find(job, &c->fall, EDGE, p->fall_ns, offset_step))
        return 0;
    int reach = (int)most(c->rise->taps, c->fall->taps) / 2;
    if (reversals) {
        if (!find(job, &c->turns[0], ADVANCE, p->reversal_ns, offset_step) ||
            !find(job, &c->turns[1], RETARD, p->reversal_ns, offset_step))
            return 0;
        reach = (int)most(reach, c->turns[0]->taps / 2);
    }
    if (p->level_dbm != c->level_dbm)
        c->level_dbm = p->level_dbm, c->amplitude = pow(10, p->level_dbm / 20);

    double from = rise_at - reach, to = fall_at + reach + 1;
    if (from >= count || to <= 0) return 1;
    int64_t end = to < count ? (int64_t)to : job->count;
    for (int64_t first = from > 0 ? (int64_t)from : 0; first < end; first += BLOCK) {
        /* Whole groups keep the vector loops from ending in slow single samples. */
        int64_t size = least(least(BLOCK, (end - first + GROUP - 1) & -GROUP), job->count - first);
        float block[2 * BLOCK], sign = 1;
        memset(block, 0, 2 * (size_t)size * sizeof *block);
        double start = rise_at - (double)first, last = start;
        add_step(block, size, c->rise, start, 1);
        for (int64_t i = 0; i < reversals; i++, sign = -sign) {
            double at = start + job->reversals_ns[(int64_t)p->first_reversal + i] * per_ns;
            add_flat(block, size, last, at, sign * c->rise->gain);
            add_step(block, size, c->turns[i & 1], last = at, -2 * sign);
        }
        add_flat(block, size, last, fall_at - (double)first, sign * c->rise->gain);
        add_step(block, size, c->fall, fall_at - (double)first, -sign);

        double turns = p->offset_hz * (job->start_ns * 1e-9 + (double)first / job->rate_hz);
        turns += p->phase_deg / 360;
        float angle = (float)(TURN * (turns - floor(turns))), amplitude = (float)c->amplitude;
        tune(c, p->offset_hz, job->rate_hz, size);
        add_on_carrier(job->samples + 2 * first, block, c->rotation, size, amplitude * cosf(angle),
                       amplitude * sinf(angle));
    }
    return 1;
}

struct progress {
    int64_t window, pulse, samples;
};

LOOP int add_all(struct job job, const struct window *windows, int64_t window_count,
                 const struct pulse *pulses, struct progress *done) {
    struct carrier carrier = {.level_dbm = NAN, .offset_hz = NAN};
    float *samples = job.samples;
    for (; done->window < window_count; done->window++, done->pulse = 0) {
        const struct window *w = &windows[done->window];
        job.samples = samples + 2 * done->samples;
        job.count = (int64_t)w->count, job.start_ns = w->start_ns;
        for (int64_t i = most(done->pulse, (int64_t)w->first_pulse); i < (int64_t)w->end_pulse; i++) {
            job.wanted->kind = BAD_PULSE, done->pulse = i;
            if (!is_sound(&job, &pulses[i]) || !add_pulse(&job, &pulses[i], &carrier)) return 0;
        }
        done->samples += job.count;
    }
    return 1;
}

WIDE int add_all_wide(struct job job, const struct window *windows, int64_t window_count,
                      const struct pulse *pulses, struct progress *done) {
    return add_all(job, windows, window_count, pulses, done);
}

/* The windows lie end to end in `samples`. Goes on from `done`. If it stops early it returns zero,
   and `wanted` says why. */
int render_windows(float *samples, const struct window *windows, int64_t window_count,
                   double rate_hz, const struct pulse *pulses, const double *reversals_ns,
                   int64_t reversal_count, const struct table *tables, int64_t table_count,
                   struct progress *done, struct table *wanted) {
    struct job job = {samples, 0, 0, rate_hz, reversals_ns, reversal_count, tables, table_count, wanted};
    return wide_is_usable() ? add_all_wide(job, windows, window_count, pulses, done)
                            : add_all(job, windows, window_count, pulses, done);
}
