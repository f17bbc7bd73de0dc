/* Short cuts for the scripts that ranks cannot order: Han, Hangul, Thai and Lao. They only save time. */

#define PC_TAKES_SHORT_CUTS(order) (PC_HAS_SHORT_CUTS && (order)->ranks.has_short_cuts)

/* Looks up a code point. Returns whether it is a starter that does not decompose, and that no contraction
 * or number begins with. */
static int pc_is_lone_starter(const pc_order *order, uint32_t code_point, pc_value *value) {
    pc_look_up(order, code_point, value);
    if (PC_IS_NUMERIC(order) && pc_digit_value(order, code_point) != PC_NO_DIGIT) return 0;
    return PC_KIND(value) < PC_DECOMPOSITION && PC_CLASS(value) == 0 && !PC_MAY_GO_ON(value);
}

/* Whether no contraction, number or run of marks goes on from the character at `at`, which has no rank. */
static int pc_is_closed(const pc_order *order, const pc_text *text, size_t at) {
    pc_value value;
    uint32_t code_point = pc_decode(text, &at);
    return (order->ranks.middles >> code_point % 32 & 1) == 0 && pc_is_lone_starter(order, code_point, &value);
}

/* Whether a syllable was kept. */
static int pc_has_syllable(const pc_order *order, uint32_t code_point) {
    pc_value value;
    if (order->ranks.has_all_syllables) return 1;
    pc_look_up(order, code_point, &value);
    return PC_KIND(&value) != PC_ABSENT;
}

/* The order of two texts that go on with the syllable `x` and with `y`, or PC_UNDECIDED. */
static int pc_syllable_order(const pc_order *order, uint32_t x, uint32_t y) {
    uint32_t lower = x < y ? x : y, distance = x + y - 2 * lower;
    if (y - PC_FIRST_SYLLABLE >= PC_SYLLABLE_COUNT || !order->ranks.syllables_in_order) return PC_UNDECIDED;
    /* If one is the other without its last consonant, that is compared with whatever follows. */
    if (distance < PC_TRAILING_COUNT && (lower - PC_FIRST_SYLLABLE) % PC_TRAILING_COUNT == 0) return PC_UNDECIDED;
    return pc_has_syllable(order, x) && pc_has_syllable(order, y) ? pc_sign(x, y) : PC_UNDECIDED;
}

/* The primary of a lone starter if it has only one and is a letter, after reordering. Otherwise 0. */
static uint32_t pc_only_primary(const pc_order *order, const pc_value *value) {
    uint32_t primary = 0;
    if (PC_KIND(value) == PC_SINGLE) primary = pc_primary(value->store, pc_payload(value));
    if (PC_KIND(value) == PC_ABSENT) primary = pc_implicit_primary(order->implicit, value->code_point);
    return PC_GROUP(primary) > order->settings.floor ? pc_reorder(order, primary) : 0;
}

/* The order of two texts that go on with the code points `x` and `y`, or PC_UNDECIDED. */
static int pc_character_order(const pc_order *order, uint32_t x, uint32_t y) {
    pc_value v, w;
    uint32_t p, q;
    if (x - PC_FIRST_SYLLABLE < PC_SYLLABLE_COUNT) return pc_syllable_order(order, x, y);
    if (x == y || !pc_is_lone_starter(order, x, &v) || !pc_is_lone_starter(order, y, &w)) return PC_UNDECIDED;
    if (PC_HAS_CONTEXT(&v) || PC_HAS_CONTEXT(&w)) return PC_UNDECIDED;
    if (v.store == w.store && v.store->last_ordered > 0 && PC_KIND(&v) == PC_SINGLE && PC_KIND(&w) == PC_SINGLE &&
        PC_GROUP(pc_get(&v.store->segment_primaries, 0)) > order->settings.floor) {
        p = pc_payload(&v);
        q = pc_payload(&w);
        if (p - 1 < v.store->last_ordered && q - 1 < v.store->last_ordered) return pc_sign(p, q);
    }
    p = pc_only_primary(order, &v);
    q = pc_only_primary(order, &w);
    return p != 0 && q != 0 ? pc_sign(p, q) : PC_UNDECIDED;
}

/* pc_next_rank for a script that writes some vowels before the consonant that they are weighed after.
 * `*vowel` holds the rank of a vowel whose consonant has just been read, and is otherwise 0. */
static unsigned pc_next_swapped_rank(const pc_order *order, const pc_text *text, size_t *at, unsigned *vowel) {
    const pc_ranks *ranks = &order->ranks;
    unsigned pending = *vowel;
    size_t end = *at;
    *vowel = 0;
    if (pending != 0) return pending;
    if (end < text->len) {
        uint32_t first = pc_decode_quickly(text, &end);
        if (first - ranks->first_prevowel < ranks->prevowel_count && end < text->len) {
            uint32_t second = pc_decode_quickly(text, &end);
            if (second - ranks->first_consonant < ranks->consonant_count) {
                *at = end;
                *vowel = pc_other_rank(ranks, first);
                return pc_other_rank(ranks, second);
            }
        }
    }
    return pc_next_rank(order, text, at, 0);
}

/* The order of two texts whose primaries are equal before `starts`, or PC_UNDECIDED. */
static int pc_short_cut(const pc_order *order, const pc_text texts[2], const size_t starts[2]) {
    size_t i = starts[0], j = starts[1];
    if (PC_HAS_PREVOWELS && order->ranks.prevowel_count > 0) {
        unsigned x, y, x_vowel = 0, y_vowel = 0;
        do {
            x = pc_next_swapped_rank(order, &texts[0], &i, &x_vowel);
            y = pc_next_swapped_rank(order, &texts[1], &j, &y_vowel);
        } while (PC_RANK_PLACE(x ^ y) == 0 && !((x | y) & PC_VAGUE));
        return pc_rank_order(x, y);
    }
    if (i >= texts[0].len || j >= texts[1].len) return PC_UNDECIDED;
    return pc_character_order(order, pc_decode_quickly(&texts[0], &i), pc_decode_quickly(&texts[1], &j));
}
