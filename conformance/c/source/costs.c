/* What the plain C costs a Cortex-M3. For pairs of names under the collation `own`, it prints the
 * mean instructions and the deepest stack of a JOB: COMPARE, KEY, FIND, or NOTHING to measure the others against.
 * QEMU runs it with `-icount shift=0`, under which an instruction takes a nanosecond. */

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "own.h"

#define NOTHING 0
#define COMPARE 1
#define KEY 2
#define FIND 3

typedef struct {
    const char *text;
    size_t len;
} name;

#define NAME(text) {text, sizeof text - 1},
static const name names[] = {
#include "names.h"
};

enum { PAINTED_WORDS = 1024 };

/* It has the signature of own_compare, so that comparing can be called with no function between. */
typedef int job_function(const char *a, size_t a_len, const char *b, size_t b_len);

static int nothing(const char *a, size_t a_len, const char *b, size_t b_len) {
    (void)a, (void)a_len, (void)b, (void)b_len;
    return 0;
}

#if JOB == KEY
static int key(const char *a, size_t a_len, const char *b, size_t b_len) {
    static char bytes[256];
    (void)b, (void)b_len;
    return (int)own_key(bytes, sizeof bytes, a, a_len);
}
static job_function *volatile job = key;
#elif JOB == FIND
static int find(const char *a, size_t a_len, const char *b, size_t b_len) {
    return own_find(a, a_len, b, b_len, NULL, NULL);
}
static job_function *volatile job = find;
#elif JOB == COMPARE
static job_function *volatile job = own_compare;
#else
static job_function *volatile job = nothing;
#endif

/* The pairs that a merge sort of the names compares, as the host recorded them. */
static const uint16_t pairs[][2] = {
#include "pairs.h"
};

enum { PAIR_COUNT = sizeof pairs / sizeof *pairs };

/* The instructions of calling a function on every pair. SysTick counts down at 25 MHz. */
static __attribute__((noinline)) uint32_t instructions(job_function *function) {
    volatile uint32_t *const sys_tick = (volatile uint32_t *)0xE000E010;
    uint32_t before;
    sys_tick[1] = 0xFFFFFF;
    sys_tick[0] = 5;
    before = sys_tick[2];
    for (size_t i = 0; i < PAIR_COUNT; i++) {
        const name *a = &names[pairs[i][0]], *b = &names[pairs[i][1]];
        function(a->text, a->len, b->text, b->len);
    }
    return 40 * ((before - sys_tick[2]) & 0xFFFFFF);
}

/* The bytes of stack that a function writes to, for two strings. */
static __attribute__((noinline)) unsigned stack_depth(job_function *function, const char *a, const char *b) {
    const uint32_t paint = 0xA5C3E187;
    const size_t a_len = strlen(a), b_len = strlen(b);
    volatile uint32_t *top;
    unsigned depth;
    __asm__ volatile("mov %0, sp" : "=r"(top));
    for (depth = 1; depth <= PAINTED_WORDS; depth++) *(top - depth) = paint;
    function(a, a_len, b, b_len);
    for (depth = PAINTED_WORDS; depth > 0 && *(top - depth) == paint;) depth--;
    return 4 * depth;
}

int main(void) {
    /* Every level, contexts, marks out of order, contractions that skip marks, and computed weights. */
    static const char *const hard[] = {
        "cote", "Côte", "l·l", "L·l", "a\u0323\u030A", "A\u0323\u030A", "\u0FB2\u0334\u0F81", "file0010", "각", "\u0378",
    };
    const size_t hard_count = sizeof hard / sizeof *hard;
    job_function *volatile idle = nothing;
    unsigned deepest = 0;
    for (size_t i = 0; i < hard_count * hard_count; i++) {
        unsigned depth = stack_depth(job, hard[i / hard_count], hard[i % hard_count]);
        if (depth > deepest) deepest = depth;
    }
    printf("%u %u\n", (unsigned)((instructions(job) - instructions(idle)) / PAIR_COUNT), deepest);
    return 0;
}
