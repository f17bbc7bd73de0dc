/* Compares two texts. Each step decides what it can prove, and hands the rest to one that is slower and
 * more general: a glance at ASCII, the ranks, a short cut, and last the stores, level by level. */

/* Compares the secondary level from the end to the start, as in Canadian French (UTS #10 section 3.8.1).
 * The texts' primaries must be equal.
 *
 * Readers only go forwards. But with the ends of two fields aligned, their last difference is the first
 * one going backwards. The weights that one has more than the other are read first, against none. */
static int pc_compare_backwards(pc_reader readers[2]) {
    size_t i = 0, j = 0;
    int result = 0;
    do {
        size_t next_i, next_j;
        size_t a_left = pc_measure_field(&readers[0], i, &next_i);
        size_t b_left = pc_measure_field(&readers[1], j, &next_j);
        size_t left = a_left > b_left ? a_left : b_left;
        pc_seek(&readers[0], i);
        pc_seek(&readers[1], j);
        for (; left > 0; left--) {
            uint32_t x = left <= a_left ? pc_next_in_field(&readers[0]) : 0;
            uint32_t y = left <= b_left ? pc_next_in_field(&readers[1]) : 0;
            if (x != y) result = pc_sign(x, y);
        }
        i = next_i;
        j = next_j;
    } while (result == 0 && i != 0 && j != 0);
    return result;
}

/* Compares what is left of two texts at one level. */
static int pc_compare_level(pc_reader readers[2], int level) {
    uint32_t x, y;
    do {
        x = pc_next_weight(&readers[0], level);
        y = pc_next_weight(&readers[1], level);
    } while (x == y && x != 0);
    return pc_sign(x, y);
}

/* Compares two texts from the stores alone (UTS #10 steps 3 and 4, without making keys). Their primaries
 * must be equal before `starts`. */
static PC_APART int pc_compare_levels(const pc_order *order, const pc_text texts[2], const size_t starts[2]) {
    pc_reader readers[2];
    int level, side, result = 0;
    for (level = PC_PRIMARY; level <= PC_IDENTICAL && result == 0; level++) {
        if (!PC_HAS_LEVEL(order, level)) continue;
        for (side = 0; side < 2; side++) {
            pc_start(&readers[side], order, NULL, &texts[side], level == PC_PRIMARY ? starts[side] : 0);
        }
        result = level == PC_SECONDARY && PC_IS_BACKWARDS(order) ? pc_compare_backwards(readers)
                                                                 : pc_compare_level(readers, level);
    }
    return result;
}

/* The last place up to `at` that is after a character which no contraction, number or run of marks goes
 * on from. */
static size_t pc_back_up(const pc_order *order, const pc_text *text, size_t at) {
    while (at > 0) {
        size_t start = at - 1, end;
        unsigned rank;
        int is_closed;
        while (start > 0 && pc_continues(text, start)) start--;
        end = start;
        rank = pc_read_rank(&order->ranks, text, &end);
        if (rank == PC_UNKNOWN && PC_TAKES_SHORT_CUTS(order)) is_closed = pc_is_closed(order, text, start);
        else if (PC_RANK_GROUP(rank) > order->settings.floor) is_closed = !(rank & PC_HEAD);
        else is_closed = !(rank & (PC_HEAD | PC_TAIL)) && !PC_IS_NUMERIC(order); /* it may be a mark or a digit */
        /* In ill-formed text, the character at `start` may end sooner. */
        if (is_closed && end == at) break;
        at = start;
    }
    return at;
}

/* Compares two texts whose first `shared` units are the same, and no more. */
static PC_HOT int pc_compare_from(const pc_order *order, const pc_text texts[2], size_t shared) {
    size_t starts[2] = {0, 0};
    int result = PC_UNDECIDED;
    if (shared == texts[0].len && shared == texts[1].len) return 0;
    if (PC_HAS_RANKS(order)) {
        unsigned suspect;
        while (shared > 0 && (pc_continues(&texts[0], shared) || pc_continues(&texts[1], shared))) shared--;
        /* A tail may belong with what was skipped, as the "h" of "sucho" does beside "sucuk". */
        for (suspect = shared > 0 ? PC_TAIL : 0;; suspect = 0) {
            starts[0] = starts[1] = shared;
            result = pc_walk_ranks(order, texts, starts, &suspect);
            if (suspect == 0) break;
            shared = pc_back_up(order, &texts[0], shared);
        }
        if (result == PC_UNDECIDED && PC_TAKES_SHORT_CUTS(order)) result = pc_short_cut(order, texts, starts);
    }
    return result != PC_UNDECIDED ? result : pc_compare_levels(order, texts, starts);
}

/* The number of bytes that `a` and `b` begin with alike, among their first `len`. */
static PC_TINY size_t pc_shared_len(const uint8_t *a, const uint8_t *b, size_t len) {
    size_t shared = 0;
#if defined(__GNUC__) && defined(__LP64__) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    for (; len - shared >= sizeof(unsigned long); shared += sizeof(unsigned long)) {
        unsigned long x, y;
        memcpy(&x, a + shared, sizeof x);
        memcpy(&y, b + shared, sizeof y);
        if (x != y) return shared + (size_t)__builtin_ctzl(x ^ y) / 8;
    }
#endif
    while (shared < len && a[shared] == b[shared]) shared++;
    return shared;
}

/* -1, 0 or 1, as the UTF-8 at `a` sorts before, with or after that at `b`. */
static int pc_order_utf8(const void *a, size_t a_len, const void *b, size_t b_len, const pc_order *order) {
    size_t len = a_len < b_len ? a_len : b_len;
    size_t shared = pc_shared_len((const uint8_t *)a, (const uint8_t *)b, len);
    int result = PC_HAS_RANKS(order) ? pc_glance(order, (const uint8_t *)a, (const uint8_t *)b, shared, len)
                                     : PC_UNDECIDED;
    pc_text texts[2];
    if (result != PC_UNDECIDED) return result;
    texts[0] = pc_text_of(a, a_len, 0);
    texts[1] = pc_text_of(b, b_len, 0);
    return pc_compare_from(order, texts, shared);
}

/* The same for UTF-16. */
static int pc_order_utf16(const uint16_t *a, size_t a_len, const uint16_t *b, size_t b_len, const pc_order *order) {
    size_t len = a_len < b_len ? a_len : b_len;
    pc_text texts[2];
    texts[0] = pc_text_of(a, a_len, 1);
    texts[1] = pc_text_of(b, b_len, 1);
    return pc_compare_from(order, texts, pc_shared_len((const uint8_t *)a, (const uint8_t *)b, 2 * len) / 2);
}
