/* What the header promises at the edges: short buffers, NULL, and bytes that are not text. */

#include <assert.h>
#include <string.h>

#include "own.h"
#include "swedish.h"
#ifndef PLAIN_C
#include "unicode_ci.h"
#include "wide.h"
#endif

/* A string and its length. */
#define TEXT(literal) literal, sizeof literal - 1

static void short_buffers_are_not_overrun(void) {
    const uint16_t units[] = {0xC5, 's', 'a'};
    char whole[32], key[32];
    size_t len = swedish_key(whole, sizeof whole, TEXT("Åsa"));
    assert(swedish_key(NULL, 0, TEXT("Åsa")) == len && swedish_key_utf16(NULL, 0, units, 3) == len);
    for (size_t size = 0; size <= len + 1; size++) {
        memset(key, '?', sizeof key);
        assert(swedish_key(key, size, TEXT("Åsa")) == len);
        assert(key[size] == '?' && (size < len || memcmp(key, whole, len) == 0));
        memset(key, '?', sizeof key);
        assert(swedish_key_utf16(key, size, units, 3) == len);
        assert(key[size] == '?' && (size < len || memcmp(key, whole, len) == 0));
        memset(key, '?', sizeof key);
        assert(swedish_strxfrm(key, "Åsa", size) == len);
        assert(key[size] == '?' && (size <= len || (memcmp(key, whole, len) == 0 && !key[len])));
    }
}

static void empty_strings_need_no_pointer(void) {
    char key[16];
    assert(swedish_compare(NULL, 0, NULL, 0) == 0 && swedish_compare_utf16(NULL, 0, NULL, 0) == 0);
    assert(swedish_key(key, sizeof key, NULL, 0) == swedish_key_utf16(key, sizeof key, NULL, 0));
    assert(swedish_starts_with(TEXT("a"), NULL, 0) && swedish_find(NULL, 0, NULL, 0, NULL, NULL));
    assert(!swedish_find(NULL, 0, TEXT("a"), NULL, NULL) && swedish_heading(NULL, 0) == 0);
}

static void searches_follow_the_language(void) {
    size_t start = 0, end = 0;
    assert(swedish_starts_with(TEXT("E\xCC\x81mile"), TEXT("Ém")));
    assert(!swedish_starts_with(TEXT("Émile"), TEXT("em")));
    assert(swedish_starts_with_loosely(TEXT("Émile"), TEXT("em")));
    assert(!swedish_starts_with_loosely(TEXT("Åsa"), TEXT("as")));
    assert(!swedish_find(TEXT("Große Straße"), TEXT("STRASSE"), &start, &end));
    assert(swedish_starts_with_loosely(TEXT("AC/DC"), TEXT("acdc")));
    assert(!swedish_starts_with_loosely(TEXT("AC/DC"), TEXT("/")));
    assert(swedish_find_loosely(TEXT("an AC/DC hit"), TEXT("acdc"), &start, &end) && start == 3 && end == 8);
    assert(swedish_find_loosely(TEXT("acdc AC/DC"), TEXT("c/d"), &start, &end) && start == 6 && end == 9);
    assert(!swedish_find_loosely(TEXT("ABBA"), TEXT("/"), &start, &end));
    assert(swedish_find_loosely(TEXT("Große Straße"), TEXT("STRASSE"), &start, &end));
    assert(start == 7 && end == 14);
    assert(own_find(TEXT("chce"), TEXT("c"), &start, NULL) && start == 2);
}

static void ill_formed_text_is_no_error(void) {
    size_t start = 0, end = 0;
    const uint16_t surrogate[] = {0xD800}, letter[] = {'z'};
    assert(swedish_strcoll("caf\xE9", "caf\xEF\xBF\xBD") == 0);
    assert(swedish_compare_utf16(letter, 1, surrogate, 1) < 0);
    assert(swedish_find(TEXT("caf\xE9 \xFF noir\xC3"), TEXT("noir"), &start, &end));
    assert(start == 7 && end == 11);
    assert(swedish_starts_with(TEXT("caf\xE9"), TEXT("caf")));
    assert(!swedish_starts_with(TEXT("\xE9z"), TEXT("z")));
    assert(!swedish_find(TEXT("caf\xE9"), TEXT("f\xE9"), NULL, NULL));
}

static void headings_are_the_alphabet(void) {
    /* A to Z, Å, Ä and Ö, and … at each end. */
    assert(swedish_heading_count() == 31 && swedish_heading(TEXT("007")) == 0);
    assert(strcmp(swedish_heading_label(swedish_heading(TEXT("åsa"))), "Å") == 0);
    assert(strcmp(swedish_heading_label(30), "…") == 0);
    assert(!swedish_heading_label(31) && !swedish_heading_label((size_t)-1));
    assert(own_heading_count() == 5);
    assert(strcmp(own_heading_label(own_heading(TEXT("chata"))), "Ch") == 0);
}

static void handles_are_found_by_name_and_by_tag(void) {
    const swedish_handle *swedish = swedish_handle_at(0), *czech = swedish_handle_at(1);
    char key[16], own_key[16];
    assert(swedish_handle_get("swedish") == swedish && swedish_handle_get("sv_FI.UTF-8") == swedish);
    assert(swedish_handle_get("cs-CZ") == czech && strcmp(swedish_handle_name(czech), "czech") == 0);
    assert(!swedish_handle_at(2) && !swedish_handle_get("fi") && !swedish_handle_get("sv-u-kn"));
    assert(!swedish_handle_get("") && !swedish_handle_get(NULL) && !own_handle_get("en"));
    assert(swedish_handle_strcoll(swedish, "ch", "h") < 0 && swedish_handle_strcoll(czech, "ch", "h") > 0);
    assert(swedish_handle_fingerprint(czech) == czech_fingerprint());
    assert(swedish_handle_strxfrm(czech, key, "chata", sizeof key) == czech_strxfrm(own_key, "chata", sizeof key));
    assert(strcmp(key, own_key) == 0);
    assert(strcmp(swedish_handle_heading_label(czech, swedish_handle_heading(czech, TEXT("chata"))), "CH") == 0);
}

static void settings_are_kept(void) {
    const char *first = "côte", *second = "coté";
    assert(own_qsort_cmp(&first, &second) < 0 && own_strcoll("cz", "ch") < 0 && own_strcoll("9", "10") < 0);
}

static void servers_keep_their_character_sets(void) {
#ifndef PLAIN_C
    assert(unicode_ci_compare(NULL, 0, TEXT("  ")) == 0 && unicode_ci_like(NULL, 0, TEXT("%")));
    assert(unicode_ci_strcoll("Straße", "STRASSE  ") == 0);
    assert(unicode_ci_like(TEXT("Übung 100%"), TEXT("u_ung%\\%")));
    assert(wide_compare(TEXT("\0\xE4"), TEXT("\0A\0 ")) == 0);
    assert(wide_compare(TEXT("\0b"), TEXT("\0A")) > 0);
#endif
}

int main(void) {
    short_buffers_are_not_overrun();
    empty_strings_need_no_pointer();
    searches_follow_the_language();
    ill_formed_text_is_no_error();
    headings_are_the_alphabet();
    handles_are_found_by_name_and_by_tag();
    settings_are_kept();
    servers_keep_their_character_sets();
    return 0;
}
