/* A target for libFuzzer: loads any bytes as a pack, and uses whatever collation they hold. It includes the
 * generated code, so that it can give the bytes the length and the checksum that let them past the first checks. */

#include <assert.h>
#include <stdlib.h>

#include "any.c"

/* Those of the seeds' languages, marks in and out of order, a number, a field's end, and what is not UTF-8. */
static const char *const texts[] = {
    "", "Åsa l·l", "a\u030Asa L·L", "côté 0012\uFFFEé", "co\u0323\u0302te", "かーゝ一", "เก가각", "\u0F71\u0FB2\u0334\u0F80\u0F72", "a\xC3\xFF😀",
};

enum { COUNT = sizeof texts / sizeof *texts };

static void use(const any *collation, const char *a, const char *b) {
    static const uint16_t units[] = {'a', 0x30A, 0xAC01, 0xD83D, 0xDE00, 0xDC00};
    size_t start = 0, end = 0, heading = any_heading(collation, a, strlen(a));
    char key[24];
    assert(abs(any_strcoll(collation, a, b)) <= 1 && abs(any_compare_utf16(collation, units, 6, units + 1, 5)) <= 1);
    assert(any_strxfrm(collation, key, a, sizeof key) == any_key(collation, NULL, 0, a, strlen(a)));
    assert(heading == 0 || strlen(any_heading_label(collation, heading)) < SIZE_MAX);
    (void)any_find_loosely(collation, a, strlen(a), b, strlen(b) / 2, &start, &end);
    assert(start <= end && end <= strlen(a));
    (void)any_starts_with(collation, a, strlen(a), a, strlen(a));
}

static void write_word(uint8_t *bytes, uint32_t word) {
    for (int i = 0; i < 4; i++) bytes[i] = (uint8_t)(word >> 8 * i);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    uint8_t *pack = memcpy(malloc(size), data, size);
    any_room room;
    char name[8];
    const any *collation;
    if (size >= PC_HEADER_SIZE) {
        write_word(pack + PC_LENGTH_AT, (uint32_t)size);
        write_word(pack + PC_CHECKSUM_AT, pc_checksum(pack + PC_LENGTH_AT, size - PC_LENGTH_AT));
    }
    (void)any_load(&room, "sv_SE.UTF-8@latin", pack, size, pack, size, NULL);
    (void)any_name_in_pack(name, sizeof name, 0, pack, size, pack, size);
    collation = any_load(&room, name, pack, size, pack, size, NULL);
    for (int i = 0; collation && i < COUNT; i++) use(collation, texts[i], texts[(i + 1) % COUNT]);
    free(pack);
    return 0;
}
