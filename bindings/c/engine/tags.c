/* Finds the collation that a locale tag leads to.
 *
 * CLDR's aliases and parents would take more flash than this engine. So the generator works out what they mean
 * for the collations at hand, and writes that as rows. A row is the number of a collation in two bytes, a length
 * in one, and that many bytes of words, such as "zh tw". The first that fits a tag counts. */

/* Some characters of a tag. */
typedef struct {
    const char *start, *end;
} pc_span;

/* The number of a collation that is not there. */
#define PC_MISSING 0xFFFFu

/* A character of a tag without its case, and with `-` for `_`. */
static char pc_fold(char character) {
    if (character == '_') return '-';
    return character >= 'A' && character <= 'Z' ? (char)(character - 'A' + 'a') : character;
}

static int pc_is_in_word(char character) {
    character = pc_fold(character);
    return (character >= 'a' && character <= 'z') || (character >= '0' && character <= '9') || character == '*';
}

/* Takes the next word off `text`, and returns its length, which is 0 if there is none. */
static size_t pc_take_word(pc_span *text, const char **word) {
    while (text->start < text->end && !pc_is_in_word(*text->start)) text->start++;
    *word = text->start;
    while (text->start < text->end && pc_is_in_word(*text->start)) text->start++;
    return (size_t)(text->start - *word);
}

/* Whether `len` characters at `text` are the string `other`, but for case and `_`. */
static int pc_reads_as(const char *text, size_t len, const char *other) {
    for (; len > 0 && *other && pc_fold(*text) == pc_fold(*other); len--) {
        text++;
        other++;
    }
    return len == 0 && !*other;
}

static int pc_has_word(pc_span text, const char *wanted) {
    const char *word;
    size_t len;
    while ((len = pc_take_word(&text, &word)) > 0) {
        if (pc_reads_as(word, len, wanted)) return 1;
    }
    return 0;
}

/* Splits a tag into the name of a locale and its keywords, which begin at the first subtag of one character, or
 * else at `@`. A character set after `.` belongs to neither. */
static void pc_split_tag(const char *tag, pc_span *name, pc_span *keywords) {
    const char *at;
    name->start = tag;
    name->end = tag + strcspn(tag, ".@");
    keywords->start = tag + strcspn(tag, "@");
    keywords->end = tag + strlen(tag);
    for (at = tag; name->end - at >= 3; at++) {
        if ((pc_fold(at[0]) == '-' || at[0] == '#') && pc_fold(at[2]) == '-') keywords->start = name->end = at;
    }
}

/* Whether any of some keywords would change a setting. Those of a handle are fixed. */
static int pc_has_settings(pc_span keywords) {
    const char *key;
    size_t len;
    char extension = 'u';
    while ((len = pc_take_word(&keywords, &key)) > 0 && !pc_reads_as(key, len, "x")) {
        if (len == 1) extension = pc_fold(*key);
        if (extension != 'u') continue;
        if (len == 2 && pc_fold(*key) == 'k' && pc_fold(key[1]) != 'k') return 1;
        /* ICU's old names for settings are such as `colNumeric` and `maxVariable`. */
        if (len >= 3 && pc_reads_as(key, 3, "col") && !pc_reads_as(key, len, "collation")) return 1;
        if (pc_reads_as(key, len, "vt") || (len >= 3 && pc_reads_as(key, 3, "max"))) return 1;
    }
    return 0;
}

/* Whether the `len` bytes of a row's words fit a tag. The first word must be its language, or `*` for any. Each other
 * one must be among the rest of its name or, if it is longer than a region, among its keywords. */
static int pc_fits(const uint8_t *row, size_t len, pc_span name, pc_span keywords) {
    const char *language;
    size_t language_len = pc_take_word(&name, &language), at = 0;
    int fits = language_len > 0 && len > 0;
    int is_language = language_len == 2 || language_len == 3 || pc_reads_as(language, language_len, "root");
    while (fits && at < len) {
        char word[16];
        size_t word_len = 0;
        int is_first = at == 0;
        for (; at < len && pc_is_in_word((char)PC_BYTE(row + at)); at++) {
            if (word_len + 1 == sizeof word) return 0;
            word[word_len++] = (char)PC_BYTE(row + at);
        }
        word[word_len] = '\0';
        at++;
        if (is_first) fits = word[0] == '*' ? is_language : pc_reads_as(language, language_len, word);
        else fits = pc_has_word(name, word) || (word_len > 2 && pc_has_word(keywords, word));
    }
    return fits;
}

/* The number of the collation that `size` bytes of rows give a tag, or PC_MISSING. Sets `*has_settings` to whether
 * the tag asks for any beside. */
static unsigned pc_follow_rows(const uint8_t *rows, size_t size, const char *tag, int *has_settings) {
    pc_span name, keywords;
    pc_split_tag(tag, &name, &keywords);
    *has_settings = pc_has_settings(keywords);
    while (size >= 3 && PC_BYTE(rows + 2) <= size - 3) {
        size_t len = PC_BYTE(rows + 2);
        if (pc_fits(rows + 3, len, name, keywords)) return pc_read16(rows);
        rows += 3 + len;
        size -= 3 + len;
    }
    return PC_MISSING;
}
