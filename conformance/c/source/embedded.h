/* The input and output of answers.c on a board. */

#ifdef __AVR__
#include <avr/interrupt.h>
#include <avr/pgmspace.h>
#include <avr/sleep.h>
#else
#define PROGMEM
#define pgm_read_byte(address) (*(address))
#endif

static const unsigned char questions[] PROGMEM = {
#include "questions.h"
};

#ifdef PACKED
static const unsigned char pack[] PROGMEM = {
#include "pack.h"
};
static const size_t pack_size = sizeof pack;
#endif

static size_t bytes_read;
static uint32_t digest;

static int next_byte(void) {
    return bytes_read < sizeof questions ? pgm_read_byte(&questions[bytes_read++]) : EOF;
}

static void put_byte(int byte) {
    digest = (digest ^ (unsigned char)byte) * 0x01000193u;
}

static int finish(void) {
    char line[24];
    sprintf(line, "digest %08lx\n", (unsigned long)digest);
#ifdef __AVR__
    UCSR0B = 1 << TXEN0;
    for (const char *next = line; *next; next++) {
        while (!(UCSR0A & 1 << UDRE0)) continue;
        UDR0 = (uint8_t)*next;
    }
    /* The emulator stops at a sleep that nothing can end. */
    cli();
    sleep_mode();
#else
    fputs(line, stdout);
#endif
    return 0;
}
