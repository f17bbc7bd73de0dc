/* Reads the weights that a search compares, and the places where it may cut the text. */

/* An element's weight at each level that counts. */
typedef struct {
    uint32_t at[PC_QUATERNARY + 1];
} pc_weights;

/* A place where a reader rests, from which it can go on as if it had never stopped. */
typedef struct {
    size_t offset;
    int after_shifted;
} pc_cut;

/* The text from one cut to the next: a character, a contraction, a number or some marks. */
typedef struct {
    int has_weights;        /* whether it is not ignorable */
    int opens_with_primary; /* whether `first` belongs to its first element, and holds a primary */
    pc_weights first;
    pc_cut end;
} pc_stretch;

static void pc_go_to(pc_reader *reader, pc_cut cut) {
    pc_seek(reader, cut.offset);
    reader->after_shifted = cut.after_shifted;
}

static int pc_are_equal(const pc_weights *x, const pc_weights *y) {
    return memcmp(x->at, y->at, sizeof x->at) == 0;
}

/* Sets `weights` to those of the element that the reader has just given. Returns 0 if it is ignorable. */
static int pc_weigh_all(pc_reader *reader, const pc_element *element, pc_weights *weights) {
    uint32_t any = 0;
    int level;
    for (level = PC_PRIMARY; level <= PC_QUATERNARY; level++) {
        weights->at[level] = PC_HAS_LEVEL(reader->source.order, level) ? pc_weigh(reader, level, element) : 0;
        any |= weights->at[level];
    }
    return any != 0;
}

/* Sets `weights` to the next, skipping what is ignorable. Returns 0 at the end. */
static int pc_next_weights(pc_reader *reader, pc_weights *weights) {
    pc_element element;
    while (pc_next_element(reader, &element)) {
        if (pc_weigh_all(reader, &element, weights)) return 1;
    }
    return 0;
}

/* Returns whether everything before some offset has been weighed and nothing after it has, and if so sets
 * `cut` to that. */
static int pc_rests(const pc_reader *reader, pc_cut *cut) {
    pc_place place = reader->cursor.place;
    unsigned index;
    if (pc_is_pending(reader)) return 0;
    if (PC_IS_IN_RUN(&reader->cursor)) {
        pc_cursor probe = reader->cursor;
        pc_value next;
        if (pc_advance(&reader->source, &probe, 0, &next) && PC_CLASS(&next) != 0) return 0;
        place = probe.start;
    }
    for (index = 0; index < reader->source.bookmark_count; index++) {
        if (reader->source.bookmarks[index] > place) return 0;
    }
    cut->offset = PC_OFFSET(place);
    cut->after_shifted = reader->after_shifted;
    return PC_PART(place) == 0;
}

/* Reads on to the next cut. Returns 0 at the end. */
static int pc_next_stretch(pc_reader *reader, pc_stretch *stretch) {
    pc_element element;
    if (!pc_next_element(reader, &element)) return 0;
    stretch->has_weights = pc_weigh_all(reader, &element, &stretch->first);
    stretch->opens_with_primary = stretch->first.at[PC_PRIMARY] != 0;
    while (!pc_rests(reader, &stretch->end)) {
        if (!pc_next_element(reader, &element)) return 0;
        if (stretch->has_weights) (void)pc_shift(reader, &element);
        else stretch->has_weights = pc_weigh_all(reader, &element, &stretch->first);
    }
    return 1;
}

/* Reads on to the end of a stretch that has been begun. Returns 0 if more of it has weight. */
static int pc_finish_stretch(pc_reader *reader, pc_cut *end) {
    pc_stretch rest;
    if (pc_rests(reader, end)) return 1;
    if (!pc_next_stretch(reader, &rest) || rest.has_weights) return 0;
    *end = rest.end;
    return 1;
}
