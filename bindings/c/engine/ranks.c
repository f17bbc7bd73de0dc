/* Compares the first level of two texts by ranks, which decide most comparisons without the stores.
 *
 * A rank has, from the top: ten bits for the place of a character's first primary among those of all
 * ranked characters, PC_VAGUE, three bits of group in which 7 stands for every script, PC_TAIL and PC_HEAD.
 * A character without a primary is in group 0. */

/* A contraction may go on after this character, as "ch" does after "c" in Czech. */
#define PC_HEAD 1u
/* It may go on with a contraction, as "h" does in Czech. Every mark is a tail. */
#define PC_TAIL 2u
/* It need not equal others of its place. In group 0, only the stores know its weights. */
#define PC_VAGUE 0x20u
#define PC_RANK_GROUP(rank) ((rank) >> 2 & 7)
#define PC_RANK_PLACE(rank) ((rank) >> 6)

/* The rank of a character of which nothing is known. */
#define PC_UNKNOWN (PC_VAGUE | PC_TAIL | PC_HEAD)
/* The end of a text, which is before every letter. Texts that end together may differ at other levels. */
#define PC_END (PC_VAGUE | 7u << 2)

/* What a step of a comparison returns in place of -1 or 1, if it cannot tell. */
#define PC_UNDECIDED 0

static PC_TINY unsigned pc_ascii_rank(const pc_ranks *ranks, unsigned code_point) {
    return pc_read16(ranks->ascii + 2 * code_point);
}

/* A range is its first code point in four bytes, its length in two, and in two the place of its first rank
 * among the far ones. With this bit in the place, that one rank serves the whole range. */
#define PC_ALL_ALIKE 0x8000u
#define PC_RANGE_SIZE 8

/* The rank of a code point above ASCII. */
static PC_HOT unsigned pc_other_rank(const pc_ranks *ranks, uint32_t code_point) {
    uint32_t index;
    if (code_point - ranks->first_near < ranks->near_len) {
        return pc_read16(ranks->near_ranks + 2 * (code_point - ranks->first_near));
    }
    for (index = 0; PC_HAS_FAR_RANKS && index < ranks->range_count; index++) {
        const uint8_t *range = ranks->ranges + PC_RANGE_SIZE * index;
        uint32_t offset = code_point - pc_read32(range);
        if (offset < pc_read16(range + 4)) {
            uint32_t place = pc_read16(range + 6);
            place = place >= PC_ALL_ALIKE ? place - PC_ALL_ALIKE : place + offset;
            return place < ranks->far_len ? pc_read16(ranks->far_ranks + 2 * place) : PC_UNKNOWN;
        }
    }
    return PC_UNKNOWN;
}

/* The rank of the character at `*at`, which then moves past it, or PC_END. */
static PC_HOT unsigned pc_read_rank(const pc_ranks *ranks, const pc_text *text, size_t *at) {
    uint32_t code_point;
    if (*at >= text->len) return PC_END;
    code_point = pc_decode_quickly(text, at);
    return code_point < 0x80 ? pc_ascii_rank(ranks, (unsigned)code_point) : pc_other_rank(ranks, code_point);
}

/* The rank of the next character that counts at the first level, or PC_END. It is PC_UNKNOWN if only the
 * stores can tell, or if a character has a `suspect` flag. */
static PC_HOT unsigned pc_next_rank(const pc_order *order, const pc_text *text, size_t *at, unsigned suspect) {
    for (;;) {
        unsigned rank = pc_read_rank(&order->ranks, text, at);
        size_t after = *at;
        if (rank & suspect) return PC_UNKNOWN;
        if (rank & PC_HEAD && pc_read_rank(&order->ranks, text, &after) & PC_TAIL) return PC_UNKNOWN;
        if (PC_RANK_GROUP(rank) > order->settings.floor) return rank;
        if (rank & PC_VAGUE || PC_RANK_GROUP(rank) > order->settings.last_shifted) return PC_UNKNOWN;
    }
}

/* The order of two texts whose primaries are equal up to characters of these ranks, or PC_UNDECIDED. */
static PC_TINY int pc_rank_order(unsigned x, unsigned y) {
    return x == PC_UNKNOWN || y == PC_UNKNOWN ? PC_UNDECIDED : pc_sign(PC_RANK_PLACE(x), PC_RANK_PLACE(y));
}

/* Compares ranks from `starts` on, until two differ or no longer tell all. If that leaves the order
 * PC_UNDECIDED, `starts` have moved to places before which the primaries are equal. `*suspect` is the flags
 * that the first characters must not have, and is cleared once those are past. */
static PC_HOT int pc_walk_ranks(const pc_order *order, const pc_text texts[2], size_t starts[2], unsigned *suspect) {
    size_t i = starts[0], j = starts[1];
    for (;;) {
        unsigned x = pc_next_rank(order, &texts[0], &i, *suspect);
        unsigned y = pc_next_rank(order, &texts[1], &j, *suspect);
        if (x == PC_UNKNOWN || y == PC_UNKNOWN) return PC_UNDECIDED;
        *suspect = 0;
        if (PC_RANK_PLACE(x ^ y) != 0) return x < y ? -1 : 1;
        if ((x | y) & PC_VAGUE) return PC_UNDECIDED;
        starts[0] = i;
        starts[1] = j;
    }
}

/* pc_walk_ranks in a fraction of the instructions, for as long as two texts of UTF-8 are letters of ASCII.
 * Their bytes before `at` are the same, and each has at least `len`. */
static PC_TINY int pc_glance(const pc_order *order, const uint8_t *a, const uint8_t *b, size_t at, size_t len) {
    const unsigned floor = order->settings.floor;
    for (; at + 1 < len && (a[at] | b[at]) < 0x80; at++) {
        unsigned x = pc_ascii_rank(&order->ranks, a[at]), y = pc_ascii_rank(&order->ranks, b[at]);
        if ((x | y) & (PC_TAIL | PC_VAGUE) || PC_RANK_GROUP(x) <= floor || PC_RANK_GROUP(y) <= floor) break;
        if (PC_RANK_PLACE(x ^ y) == 0) continue;
        if (x & PC_HEAD && (a[at + 1] >= 0x80 || pc_ascii_rank(&order->ranks, a[at + 1]) & PC_TAIL)) break;
        if (y & PC_HEAD && (b[at + 1] >= 0x80 || pc_ascii_rank(&order->ranks, b[at + 1]) & PC_TAIL)) break;
        return x < y ? -1 : 1;
    }
    return PC_UNDECIDED;
}
