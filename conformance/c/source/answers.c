/* Answers the questions of src/questions.rs through the handles `any`. Each text and key has a block of its own
 * size, so that AddressSanitizer sees any access beyond it.
 *
 * On the host it reads the standard input. With EMBEDDED, the questions are those of "questions.h", and it prints
 * only a digest of the answers. With PACKED, the collations are loaded from the pack in the file "pack", or in
 * "pack.h". */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "collations.h"

#ifdef EMBEDDED
#include "embedded.h"
#else
#define next_byte getchar
#define put_byte putchar
#define finish() 0
#endif

#ifdef PACKED
#ifndef EMBEDDED
static const unsigned char *pack;
static size_t pack_size;

static void __attribute__((constructor)) read_pack(void) {
    static unsigned char bytes[1 << 22];
    pack_size = fread(bytes, 1, sizeof bytes, fopen("pack", "rb"));
    /* At an odd address, and with nothing after it. */
    pack = memcpy((char *)malloc(pack_size + 1) + 1, bytes, pack_size);
}
#endif

static const any *load(const char *tag) {
    static any_room room;
    return any_load(&room, tag, pack, pack_size, NULL, 0, NULL);
}
#define any_get load
#endif

#if defined(PACKED) && defined(__AVR__)
#define LABEL(label) strcpy_P((char[32]){0}, label)
#else
#define LABEL(label) (label)
#endif

typedef struct {
    char *bytes; /* NULL if there are none */
    size_t len;
} field;

enum { MAX_FIELDS = 4 };
static field fields[MAX_FIELDS];
static const any *collation;

static void read_fields(int count) {
    for (field *it = fields; it < fields + count; it++) {
        it->len = (size_t)next_byte();
        it->len += (size_t)next_byte() << 8;
        free(it->bytes);
        it->bytes = it->len > 0 ? malloc(it->len) : NULL;
        for (size_t i = 0; i < it->len; i++) it->bytes[i] = (char)next_byte();
    }
}

/* A field as a string, which lasts until the next call. */
static const char *string(const field *it) {
    static char text[64];
    memset(text, 0, sizeof text);
    if (it->len > 0 && it->len < sizeof text) memcpy(text, it->bytes, it->len);
    return text;
}

/* Every processor that this runs on is little-endian, as the questions are. */
#define UTF16(it) (const uint16_t *)(const void *)(it).bytes, (it).len / 2
#define UTF8(it) (it).bytes, (it).len

static void put_word(const char *word) {
    put_byte(' ');
    while (*word) put_byte(*word++);
}

static void put_number(long number) {
    char digits[24];
    sprintf(digits, "%ld", number);
    put_word(digits);
}

static void put_hex(const unsigned char *bytes, size_t len) {
    put_byte(' ');
    for (size_t i = 0; i < 2 * len; i++) put_byte("0123456789abcdef"[bytes[i / 2] >> (i % 2 ? 0 : 4) & 15]);
}

static size_t key(void *bytes, size_t size, int is_utf16) {
    return is_utf16 ? any_key_utf16(collation, bytes, size, UTF16(fields[1]))
                    : any_key(collation, bytes, size, UTF8(fields[0]));
}

/* Asks for a key with no room, with too little, and with just enough. */
static void put_key(int is_utf16) {
    size_t len = key(NULL, 0, is_utf16);
    unsigned char *half = malloc(len / 2), *whole = malloc(len);
    if (key(half, len / 2, is_utf16) != len || key(whole, len, is_utf16) != len) put_word("(another length)");
    put_hex(whole, len);
    free(half);
    free(whole);
}

static void put_match(int is_loose) {
    size_t start, end;
    if ((is_loose ? any_find_loosely : any_find)(collation, UTF8(fields[0]), UTF8(fields[1]), &start, &end)) {
        put_number((long)start);
        put_number((long)end);
    } else {
        put_word("-");
    }
}

static void put_collation(void) {
    unsigned char fingerprint[8];
    for (int i = 0; i < 8; i++) fingerprint[i] = (unsigned char)(any_fingerprint(collation) >> (56 - 8 * i));
    put_hex(fingerprint, sizeof fingerprint);
    for (size_t i = 0; i < any_heading_count(collation); i++) put_word(LABEL(any_heading_label(collation, i)));
}

static void answer(int question) {
    read_fields(question == 'o' ? 4 : question == 'k' || question == 's' ? 2 : 1);
    if (question == 'c') {
        collation = any_get(string(&fields[0]));
        put_collation();
    } else if (question == 'o') {
        put_number(any_compare(collation, UTF8(fields[0]), UTF8(fields[1])));
        put_number(any_compare_utf16(collation, UTF16(fields[2]), UTF16(fields[3])));
    } else if (question == 'k') {
        put_key(0);
        put_key(1);
        put_number((long)any_heading(collation, UTF8(fields[0])));
    } else if (question == 's') {
        put_number(any_starts_with(collation, UTF8(fields[0]), UTF8(fields[1])));
        put_number(any_starts_with_loosely(collation, UTF8(fields[0]), UTF8(fields[1])));
        put_match(0);
        put_match(1);
    } else {
        const any *found = any_get(string(&fields[0]));
        put_word(string(&fields[0]));
        put_word(found ? any_name(found) : "-");
    }
}

int main(void) {
    int question;
    while ((question = next_byte()) != EOF) {
        put_byte(question);
        answer(question);
        put_byte('\n');
    }
    return finish();
}
