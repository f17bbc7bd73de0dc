/* Times plain C beside the Rust runtime's small layout, on the lines of the standard input. It prints a row of
 * nanoseconds: for each comparison that sorting them makes, and for each key. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "own.h"

typedef int compare_function(const char *a, size_t a_len, const char *b, size_t b_len);
typedef size_t key_function(void *key, size_t size, const char *text, size_t len);
compare_function rust_compare;
key_function rust_key;

typedef struct {
    const char *text;
    size_t len;
} line;

enum { MAX_LINES = 20000, MAX_PAIRS = 20 * MAX_LINES, ROUNDS = 15 };
static line lines[MAX_LINES], sorted[MAX_LINES], pairs[MAX_PAIRS][2];
static size_t line_count, pair_count;

static int record(const void *a, const void *b) {
    const line *x = a, *y = b;
    pairs[pair_count][0] = *x;
    pairs[pair_count++][1] = *y;
    return own_compare(x->text, x->len, y->text, y->len);
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return 1e9 * (double)time.tv_sec + (double)time.tv_nsec;
}

static double time_comparing(compare_function *compare) {
    double start = now();
    for (size_t i = 0; i < pair_count; i++) compare(pairs[i][0].text, pairs[i][0].len, pairs[i][1].text, pairs[i][1].len);
    return (now() - start) / (double)pair_count;
}

static double time_keys(key_function *key) {
    static char bytes[4096];
    double start = now();
    for (size_t i = 0; i < line_count; i++) key(bytes, sizeof bytes, lines[i].text, lines[i].len);
    return (now() - start) / (double)line_count;
}

int main(void) {
    static char text[1 << 22];
    double best[4] = {1e9, 1e9, 1e9, 1e9};
    text[fread(text, 1, sizeof text - 1, stdin)] = '\0';
    for (char *next = strtok(text, "\n"); next && line_count < MAX_LINES; next = strtok(NULL, "\n")) {
        lines[line_count++] = (line){next, strlen(next)};
    }
    qsort(memcpy(sorted, lines, sizeof lines), line_count, sizeof *lines, record);
    for (int round = 0; round < ROUNDS; round++) {
        double times[] = {time_comparing(own_compare), time_comparing(rust_compare), time_keys(own_key), time_keys(rust_key)};
        for (int i = 0; i < 4; i++) best[i] = times[i] < best[i] ? times[i] : best[i];
    }
    for (int i = 0; i < 4; i += 2) printf(" %.1f | %.1f | %.2f |", best[i], best[i + 1], best[i] / best[i + 1]);
    putchar('\n');
    return 0;
}
