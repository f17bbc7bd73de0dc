/* What differs between compilers and processors. */

#include <stddef.h>
#include <stdint.h>
#include <string.h>

/* PC_FLASH follows the name of every array of bytes, and PC_BYTE reads from one. An AVR would otherwise
 * copy them to its RAM. Define both to keep the tables in another memory. */
#ifndef PC_FLASH
#ifdef __AVR__
#if PC_TABLE_BYTES > 60000
#error "an AVR reads tables only from the first 64 KiB of its flash: generate them again with a smaller --keep"
#endif
#include <avr/pgmspace.h>
#define PC_FLASH PROGMEM
#define PC_BYTE(address) pgm_read_byte(address)
#else
#define PC_FLASH
#define PC_BYTE(address) (*(address))
#endif
#endif

/* PC_HOT marks what runs for every character, and is inlined unless the build is for size. PC_TINY marks
 * what is smaller than its call. PC_APART keeps a function, and its stack, out of its callers. */
#if defined(__GNUC__) && defined(__OPTIMIZE__)
#define PC_TINY __inline__ __attribute__((always_inline))
#define PC_APART __attribute__((noinline))
#else
#define PC_TINY
#define PC_APART
#endif
#ifdef __OPTIMIZE_SIZE__
#define PC_IS_FOR_SPEED 0
#define PC_HOT
#else
#define PC_IS_FOR_SPEED 1
#define PC_HOT PC_TINY
#endif

#define PC_SIZE_MAX ((size_t)-1)

/* The number in the two bytes at `bytes`, least significant first. They need not be aligned. */
static PC_TINY unsigned pc_read16(const uint8_t *bytes) {
    return (unsigned)PC_BYTE(bytes) | (unsigned)PC_BYTE(bytes + 1) << 8;
}

/* The same for four bytes. */
static PC_TINY uint32_t pc_read32(const uint8_t *bytes) {
    return (uint32_t)PC_BYTE(bytes) | (uint32_t)PC_BYTE(bytes + 1) << 8 |
           (uint32_t)PC_BYTE(bytes + 2) << 16 | (uint32_t)PC_BYTE(bytes + 3) << 24;
}

/* -1, 0 or 1, as `x` is below, equal to or above `y`. */
static PC_TINY int pc_sign(uint32_t x, uint32_t y) {
    return (x > y) - (x < y);
}
