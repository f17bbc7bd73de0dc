/* Reads code points from UTF-8 and UTF-16, which may be ill-formed. */

typedef struct {
    const void *units; /* may be NULL if `len` is 0 */
    size_t len;
    int is_utf16;
} pc_text;

#define PC_REPLACEMENT 0xFFFDu

static PC_TINY pc_text pc_text_of(const void *units, size_t len, int is_utf16) {
    pc_text text;
    text.units = units;
    text.len = len;
    text.is_utf16 = is_utf16;
    return text;
}

/* The code unit at `at`, which must be within the text. */
static PC_TINY unsigned pc_unit(const pc_text *text, size_t at) {
    if (text->is_utf16) return ((const uint16_t *)text->units)[at];
    return ((const uint8_t *)text->units)[at];
}

/* Whether there is a unit at `at` that can only continue a code point. */
static PC_HOT int pc_continues(const pc_text *text, size_t at) {
    if (at >= text->len) return 0;
    return text->is_utf16 ? (pc_unit(text, at) & 0xFC00) == 0xDC00 : (pc_unit(text, at) & 0xC0) == 0x80;
}

/* Decodes UTF-8 from `*at` on, which is after the byte `first` of a sequence of several. Each maximal
 * ill-formed part is one U+FFFD (The Unicode Standard, table 3-7). */
static PC_HOT uint32_t pc_decode_sequence(const uint8_t *bytes, size_t len, size_t *at, unsigned first) {
    unsigned left = first < 0xE0 ? 1 : first < 0xF0 ? 2 : 3;
    uint32_t code_point = first & 0x3Fu >> left;
    /* The bounds of the second byte rule out overlong forms, surrogates and all above U+10FFFF. */
    unsigned lowest = first == 0xE0 ? 0xA0 : first == 0xF0 ? 0x90 : 0x80;
    unsigned highest = first == 0xED ? 0x9F : first == 0xF4 ? 0x8F : 0xBF;
    size_t end = *at;
    if (first < 0xC2 || first > 0xF4) return PC_REPLACEMENT;
    for (; left > 0 && end < len && bytes[end] >= lowest && bytes[end] <= highest; left--) {
        code_point = code_point << 6 | (bytes[end++] & 0x3Fu);
        lowest = 0x80;
        highest = 0xBF;
    }
    *at = end;
    return left == 0 ? code_point : PC_REPLACEMENT;
}

/* The code point that starts at `*at`, which must be within the text, and then moves past it. A lone
 * surrogate in UTF-16 is a code point of its own (UTS #10 section 10.1.1). */
static uint32_t pc_decode(const pc_text *text, size_t *at) {
    unsigned first = pc_unit(text, (*at)++);
    if (first < 0x80) return first;
    if (!text->is_utf16) return pc_decode_sequence((const uint8_t *)text->units, text->len, at, first);
    if ((first & 0xFC00) != 0xD800 || !pc_continues(text, *at)) return first;
    return 0x10000u + ((uint32_t)(first & 0x3FF) << 10 | (pc_unit(text, (*at)++) & 0x3FF));
}

/* pc_decode without a call for the well-formed characters of most scripts. A build for size has only the short
 * cut for two bytes, which are those of Greek, Cyrillic and Arabic. */
static PC_TINY uint32_t pc_decode_quickly(const pc_text *text, size_t *at) {
    size_t end = *at;
    uint32_t first = pc_unit(text, end), code_point;
    if (first < (text->is_utf16 ? 0xD800u : 0x80u)) {
        *at = end + 1;
        return first;
    }
    if (!text->is_utf16 && pc_continues(text, end + 1)) {
        code_point = (first & 0x1F) << 6 | (pc_unit(text, end + 1) & 0x3F);
        *at = end + 2;
        if (first - 0xC2 < 0xE0 - 0xC2) return code_point;
        if (PC_IS_FOR_SPEED && first >> 4 == 0xE && pc_continues(text, end + 2)) {
            code_point = code_point << 6 | (pc_unit(text, end + 2) & 0x3F);
            *at = end + 3;
            if (code_point >= 0x800 && code_point >> 11 != 0xD800u >> 11) return code_point;
        }
    }
    /* The copies keep the caller's variables in registers. */
    {
        pc_text copy = *text;
        code_point = pc_decode(&copy, &end);
    }
    *at = end;
    return code_point;
}

/* Where the code point that ends at `end` starts. `end` must be above 0. A unit that begins a longer
 * sequence never continues one, so the longest that ends there is the one. */
static size_t pc_start_before(const pc_text *text, size_t end) {
    size_t start;
    for (start = end > 4 ? end - 4 : 0; start + 1 < end; start++) {
        size_t at = start;
        (void)pc_decode(text, &at);
        if (at == end) break;
    }
    return start;
}

/* Hangul syllables decompose by arithmetic (The Unicode Standard, section 3.12). */
#define PC_FIRST_SYLLABLE 0xAC00u
#define PC_SYLLABLE_COUNT 11172u
#define PC_VOWEL_COUNT 21u
#define PC_TRAILING_COUNT 28u /* of which the first is no consonant at all */

/* The leading consonant, the vowel or the trailing consonant of a syllable, as `part` is 0, 1 or 2. It is 0 if
 * the syllable has no such part. */
static PC_HOT unsigned pc_jamo(uint32_t syllable, unsigned part) {
    unsigned index = (unsigned)(syllable - PC_FIRST_SYLLABLE) & 0x3FFF;
    unsigned trailing = index % PC_TRAILING_COUNT, open = index / PC_TRAILING_COUNT;
    if (part == 0) return 0x1100 + open / PC_VOWEL_COUNT;
    if (part == 1) return 0x1161 + open % PC_VOWEL_COUNT;
    return part == 2 && trailing != 0 ? 0x11A7 + trailing : 0;
}
