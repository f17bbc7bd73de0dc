/* Looks characters and contractions up in a collation's stores. */

/* What a store says about a character, or about a longer match. */
typedef struct {
    const pc_store *store;
    uint32_t index;
    uint32_t code_point; /* the character that was looked up, or 0 for a longer match */
    uint32_t traits;
} pc_value;

/* The fields of a value's traits. Its kind says what its payload is. */
#define PC_KIND(value) ((unsigned)(value)->traits & 7)
#define PC_MAY_GO_ON(value) (PC_HAS_CONTRACTIONS && ((value)->traits & 8) != 0)
#define PC_HAS_CONTEXT(value) (PC_HAS_CONTEXTS && ((value)->traits & 16) != 0)
#define PC_CLASS(value) ((unsigned)(value)->traits >> 5 & PC_MAX_CLASS)
#define PC_LEN(value) ((value)->traits >> 11 & 0x3FFF)

enum {
    PC_ABSENT,        /* none: a hole between runs, or a string that only begins a contraction */
    PC_SINGLE,        /* the serial number of the primary of a single element */
    PC_EXPANSION,     /* the index of the first of PC_LEN values, each a single element */
    PC_DECOMPOSITION, /* the index of the first of PC_LEN parts */
    PC_SYLLABLE       /* none: it decomposes by arithmetic */
};

/* Combining classes are renumbered densely, in the same order. Starters have 0. */
#define PC_MAX_CLASS 63u
#define PC_FIRST_EDGE 0x110000u

/* Makes `value` the one at `index` of its store. */
static PC_HOT void pc_move_to(pc_value *value, uint32_t index) {
    value->index = index;
    value->traits = pc_get(&value->store->traits, pc_get(&value->store->patterns, index));
}

/* The number of a page among those that have runs, or PC_NOWHERE. */
static PC_HOT uint32_t pc_page_index(const pc_store *store, unsigned page) {
    /* No page comes later than its number, and the commonest come just there. */
    size_t low = 0, high = page < store->page_count ? page + 1 : (size_t)store->page_count;
    size_t middle = high - 1;
    while (low < high) {
        unsigned found = pc_read16(store->pages + 2 * middle);
        if (found == page) return (uint32_t)middle;
        if (found < page) low = middle + 1;
        else high = middle;
        middle = (low + high) / 2;
    }
    return PC_NOWHERE;
}

/* Looks the code point of `value` up in `store`. The value is absent if the store lacks it. */
static void pc_look_in(const pc_store *store, pc_value *value) {
    uint32_t page = pc_page_index(store, (unsigned)(value->code_point >> 8)), first, end, after, len;
    unsigned low_byte = (unsigned)value->code_point & 0xFF;
    value->store = store;
    value->index = value->traits = 0;
    if (page == PC_NOWHERE) return;
    first = pc_get(&store->page_runs, page);
    end = pc_get(&store->page_runs, page + 1);
    if (first > end || end > store->run_count) return;
    after = first;
    len = end - first;
    /* In a page of Han nearly every character starts a run, which leaves few that it can be in. */
    if (PC_HAS_SHORT_CUTS && len > 128 && len <= 256) {
        if (low_byte + len > 256) after += low_byte + len - 256;
        len = end - after < 257 - len ? end - after : 257 - len;
    }
    while (len > 0) {
        uint32_t half = len / 2;
        after += PC_BYTE(store->run_starts + after + half) <= low_byte ? len - half : 0;
        len = half;
    }
    if (after > first) pc_move_to(value, after - 1);
}

/* Sets `value` to what the collation says about a code point, which may be absent. */
static void pc_look_up(const pc_order *order, uint32_t code_point, pc_value *value) {
    value->code_point = code_point;
    if (PC_HAS_OVERLAYS && order->overlay) {
        pc_look_in(order->overlay, value);
        if (PC_KIND(value) != PC_ABSENT) return;
    }
    pc_look_in(order->base, value);
}

/* Lengthens the match `value` by the next code point of a contraction, or if `is_backward` by the
 * previous one of a context. Returns 0, and leaves the value, if no mapping goes on that way. */
static int pc_follow(pc_value *value, uint32_t code_point, unsigned is_backward) {
    const pc_store *store = value->store;
    uint32_t from = value->index < store->run_count ? value->code_point
                                                    : PC_FIRST_EDGE + (value->index - store->run_count);
    uint32_t source = pc_position(&store->sources, 0, store->sources.len, from), edge;
    if (source == PC_NOWHERE) return 0;
    edge = pc_position(&store->edge_labels, pc_get(&store->source_edges, source),
                       pc_get(&store->source_edges, source + 1), 2 * code_point + is_backward);
    if (edge == PC_NOWHERE) return 0;
    value->code_point = 0;
    pc_move_to(value, store->run_count + edge);
    return 1;
}

/* The payload of a value that is present. Along a run it rises by the value's length. */
static uint32_t pc_payload(const pc_value *value) {
    const pc_store *store = value->store;
    uint32_t payload = pc_get(&store->payloads, value->index);
    if (value->index >= store->run_count) return payload;
    return payload + ((value->code_point & 0xFF) - PC_BYTE(store->run_starts + value->index)) * PC_LEN(value);
}

/* The primary with a serial number. Number 0, which no segment holds, stands for none. */
static PC_HOT uint32_t pc_primary(const pc_store *store, uint32_t serial) {
    /* The segment is the last that starts before this stretch of numbers, or one within it. */
    uint32_t before = pc_get(&store->segments_before, serial / 256);
    uint32_t end = pc_get(&store->segments_before, serial / 256 + 1);
    uint32_t segment = pc_floor(&store->segment_serials, before - (before > 0), end, serial), distance;
    if (segment == PC_NOWHERE) return 0;
    distance = serial - pc_get(&store->segment_serials, segment);
    return pc_get(&store->segment_primaries, segment) + (distance << pc_get(&store->segment_shifts, segment) % 32);
}

/* Sets `element` to that of a value that is a single one. */
static void pc_element_of(const pc_value *value, pc_element *element) {
    element->primary = pc_primary(value->store, pc_payload(value));
    element->minor = pc_get(&value->store->minors, pc_get(&value->store->patterns, value->index));
}

/* The primary of a code point without a mapping. Each kind of them has an even series of primaries of
 * three bytes, of which the last takes 2 to the power `bits` values, with room between them. */
static PC_APART uint32_t pc_implicit_primary(const pc_implicit *implicit, uint32_t code_point) {
    /* Characters that were not kept come last, in a group that no reordering moves. */
    const uint32_t first_trimmed = 0xFF4A0000u;
    uint32_t first = implicit->unassigned, index = code_point, high, low;
    uint32_t range = PC_HAS_HAN ? pc_floor(&implicit->han_firsts, 0, implicit->han_firsts.len, code_point)
                                : PC_NOWHERE;
    unsigned bits = 6;
    if (range != PC_NOWHERE && code_point <= pc_get(&implicit->han_lasts, range)) {
        index = pc_get(&implicit->han_places, range) + (code_point - pc_get(&implicit->han_firsts, range));
        if (implicit->han_ranks.len > 0) index = pc_get(&implicit->han_ranks, index);
        first = implicit->han;
        bits = 3;
    } else if (pc_floor(&implicit->trimmed, 0, implicit->trimmed.len, code_point) % 2 == 0) {
        first = first_trimmed;
    }
    high = index >> bits;
    low = index - (high << bits);
    return first + (high / 255 << 16 | (high % 255 + 1) << 8 | (2 * low + 1) << (7 - bits));
}
