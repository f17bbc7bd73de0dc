/* What the header promises of packs, whether plain C or the archive reads them. `languages.pack` has Swedish and
 * Czech, and `more.pack` has Danish for that base. */

#include <assert.h>
#include <stdio.h>
#include <string.h>

#include "any.h"

typedef struct {
    unsigned char bytes[1 << 20];
    size_t size;
} file;

static file languages, more, none;
static any_room room, other_room;

static void read_file(file *to, const char *name) {
    FILE *from = fopen(name, "rb");
    assert(from);
    to->size = fread(to->bytes, 1, sizeof to->bytes, from);
    fclose(from);
}

static int status_of(const char *tag, const file *pack, const file *base) {
    int status = -1;
    const any *found = any_load(&room, tag, pack->bytes, pack->size, base->size ? base->bytes : NULL, base->size, &status);
    assert((found != NULL) == (status == PRECOLLATE_OK));
    return status;
}

static void collations_are_found_and_used(void) {
    const any *swedish = any_load(&room, "sv_FI.UTF-8", languages.bytes, languages.size, NULL, 0, NULL);
    const any *danish = any_load(&other_room, "da", more.bytes, more.size, languages.bytes, languages.size, NULL);
    char key[16], own_key[16];
    size_t start, end;
    assert(strcmp(any_name(swedish), "swedish") == 0 && strcmp(any_name(danish), "danish") == 0);
    assert(any_strcoll(swedish, "Åsa", "Östen") < 0 && any_strcoll(danish, "Åsa", "Østen") > 0);
    assert(any_fingerprint(swedish) == any_fingerprint(any_at(0)));
    assert(any_strxfrm(swedish, key, "Åsa", 16) == any_strxfrm(any_at(0), own_key, "Åsa", 16) && !strcmp(key, own_key));
    assert(any_find_loosely(danish, "an Émile", 9, "emi", 3, &start, &end) && start == 3 && end == 7);
    assert(strcmp(any_heading_label(danish, any_heading(danish, "Aarhus", 6)), "Å") == 0);
    assert(!any_heading_label(danish, any_heading_count(danish)));
}

static void names_are_listed(void) {
    char name[6];
    assert(any_name_in_pack(name, 6, 0, languages.bytes, languages.size, NULL, 0) == 7 && !strcmp(name, "swedi"));
    assert(any_name_in_pack(name, 6, 1, languages.bytes, languages.size, NULL, 0) == 5 && !strcmp(name, "czech"));
    assert(any_name_in_pack(NULL, 0, 2, languages.bytes, languages.size, NULL, 0) == 0);
}

static void each_fault_has_its_status(void) {
    assert(status_of("czech", &languages, &more) == PRECOLLATE_OK);
    assert(status_of("fi", &languages, &none) == PRECOLLATE_NOT_FOUND);
    assert(status_of(NULL, &languages, &none) == PRECOLLATE_NOT_FOUND);
    assert(status_of("sv-u-kr-grek", &languages, &none) == PRECOLLATE_SETTING);
    assert(status_of("da", &more, &none) == PRECOLLATE_NEEDS_BASE);
    assert(status_of("da", &more, &more) == PRECOLLATE_WRONG_BASE);
    assert(status_of("sv", &none, &none) == PRECOLLATE_CUT_SHORT);
    languages.bytes[languages.size / 2] ^= 1;
    assert(status_of("sv", &languages, &none) == PRECOLLATE_DAMAGED);
    languages.size--;
    assert(status_of("sv", &languages, &none) == PRECOLLATE_CUT_SHORT);
    languages.bytes[8]++;
    assert(status_of("sv", &languages, &none) == PRECOLLATE_NEWER);
    languages.bytes[0]++;
    assert(status_of("sv", &languages, &none) == PRECOLLATE_NOT_A_PACK);
}

int main(void) {
    read_file(&languages, "languages.pack");
    read_file(&more, "more.pack");
    collations_are_found_and_used();
    names_are_listed();
    each_fault_has_its_status();
    return 0;
}
