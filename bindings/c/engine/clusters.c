/* The boundaries of extended grapheme clusters (UAX #29 section 3.1.1). Each is found from the characters
 * around it, so a search pays for them only where it may have a match. */

/* The combinations of Grapheme_Cluster_Break, Indic_Conjunct_Break and Extended_Pictographic. */
enum {
    PC_OTHER,
    PC_CONTROL,
    PC_NON_JOINER, /* extends a cluster, and ends a conjunct */
    PC_EXTEND,
    PC_LINKER,
    PC_SPACING_MARK,
    PC_PREPEND,
    PC_REGIONAL,
    PC_LEADING_JAMO,
    PC_VOWEL_JAMO,
    PC_TRAILING_JAMO,
    PC_WHOLE_SYLLABLE,
    PC_PICTOGRAPH,
    PC_CONSONANT
};

#define PC_JOINER 0x200Du

/* Runs of code points of one kind, each as its first times 16 plus the kind. It is among the tables. */
static const pc_column *pc_cluster_runs(void);

static unsigned pc_cluster_kind(uint32_t code_point) {
    const pc_column *runs = pc_cluster_runs();
    /* The letters of the commonest scripts save the search. */
    if (code_point - 0x20 < 0x7F - 0x20 || code_point - 0xC0 < 0x300 - 0xC0 || code_point - 0x370 < 0x482 - 0x370) {
        return PC_OTHER;
    }
    return (unsigned)pc_get(runs, pc_floor(runs, 0, runs->len, code_point << 4 | 15)) & 15;
}

/* The code point before `*at`, which then moves back over it. At the start of the text it is a NUL. */
static uint32_t pc_decode_back(const pc_text *text, size_t *at) {
    size_t start;
    if (*at == 0) return 0;
    start = *at = pc_start_before(text, *at);
    return pc_decode(text, &start);
}

/* Whether a consonant at `at` is linked to an earlier one (rule GB9c). */
static int pc_is_in_conjunct(const pc_text *text, size_t at) {
    int is_linked = 0;
    unsigned kind;
    do {
        kind = pc_cluster_kind(pc_decode_back(text, &at));
        if (kind == PC_LINKER) is_linked = 1;
    } while (kind == PC_EXTEND || kind == PC_LINKER);
    return is_linked && kind == PC_CONSONANT;
}

/* Whether a joiner at `at` follows a pictograph (rule GB11). */
static int pc_joins_pictograph(const pc_text *text, size_t at) {
    uint32_t code_point;
    unsigned kind;
    do {
        code_point = pc_decode_back(text, &at);
        kind = pc_cluster_kind(code_point);
    } while (code_point != PC_JOINER && kind >= PC_NON_JOINER && kind <= PC_LINKER);
    return kind == PC_PICTOGRAPH;
}

/* Whether `offset` is between two flags, and not inside one (rules GB12 and GB13). `*known` is a boundary,
 * which this moves along. Without it, each flag in a row of them would be counted from the first. */
static int pc_is_between_flags(const pc_text *text, size_t offset, size_t *known) {
    size_t at = offset, limit = *known <= offset ? *known : 0, count = 0;
    while (at > limit && pc_cluster_kind(pc_decode_back(text, &at)) == PC_REGIONAL) count++;
    if (count > 1) *known = count % 2 == 0 ? offset : pc_start_before(text, offset);
    return count % 2 == 0;
}

/* Whether a cluster begins or ends at `offset` of a well-formed text. `*known` starts as 0, and keeps the
 * time linear over calls with rising offsets. */
static int pc_is_boundary(const pc_text *text, size_t offset, size_t *known) {
    size_t start = offset, end = offset;
    uint32_t last, next;
    unsigned before, after;
    if (offset == 0 || offset >= text->len) return offset <= text->len;
    if (pc_continues(text, offset)) return 0;
    last = pc_decode_back(text, &start);
    next = pc_decode(text, &end);
    before = pc_cluster_kind(last);
    after = pc_cluster_kind(next);
    if (before == PC_CONTROL || after == PC_CONTROL) return last != 0x0D || next != 0x0A;
    if (before == PC_PREPEND || (after >= PC_NON_JOINER && after <= PC_SPACING_MARK)) return 0;
    switch (after) {
    case PC_LEADING_JAMO:
    case PC_WHOLE_SYLLABLE:
        return before != PC_LEADING_JAMO;
    case PC_VOWEL_JAMO:
        if (before == PC_WHOLE_SYLLABLE) return (last - PC_FIRST_SYLLABLE) % PC_TRAILING_COUNT != 0;
        return before != PC_LEADING_JAMO && before != PC_VOWEL_JAMO;
    case PC_TRAILING_JAMO:
        return before < PC_VOWEL_JAMO || before > PC_WHOLE_SYLLABLE;
    case PC_CONSONANT:
        return !pc_is_in_conjunct(text, offset);
    case PC_PICTOGRAPH:
        return last != PC_JOINER || !pc_joins_pictograph(text, start);
    case PC_REGIONAL:
        return before != PC_REGIONAL || pc_is_between_flags(text, offset, known);
    default:
        return 1;
    }
}
