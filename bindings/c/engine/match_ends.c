/* Places the two ends of a match (UTS #10 section 8, DS1 to DS3).
 *
 * The core of a match runs from the stretch with the needle's first weights to the stretch with its last.
 * The ignorable stretches on either side are leeway, in which the boundaries of clusters and the style of
 * matching decide where it starts and ends. */

/* A search in well-formed UTF-8. */
typedef struct {
    const pc_order *order;
    const pc_cells *cells;
    pc_text text, needle;
    int is_anchored;   /* a match may have only leeway before it */
    size_t start, end; /* of the match that was found */
    size_t known_start, known_end; /* for pc_is_boundary */
    pc_reader probe;   /* reads the text around a possible match */
    pc_reader pattern; /* reads the needle */
} pc_search;

/* At the identical level a match has to take in just what the needle has. */
static int pc_match_style(const pc_search *search) {
    return PC_HAS_LEVEL(search->order, PC_IDENTICAL) ? (int)PC_MEDIAL : search->order->settings.match_style;
}

/* Finds the needle's own leeway: its ignorable clusters before `*start`, and from `*end` on. */
static void pc_needle_margins(pc_search *search, size_t *start, size_t *end) {
    pc_stretch stretch;
    size_t known = 0;
    int has_weights = 0, has_end = 0;
    *start = 0;
    *end = search->needle.len;
    pc_seek(&search->pattern, 0);
    while (pc_next_stretch(&search->pattern, &stretch)) {
        if (stretch.has_weights) {
            has_weights = 1;
            has_end = 0;
        }
        if (!has_end && pc_is_boundary(&search->needle, stretch.end.offset, &known)) {
            *(has_weights ? end : start) = stretch.end.offset;
            has_end = has_weights;
        }
    }
}

/* How far back the style extends a match that has to start by `at`. */
static size_t pc_reach_back(pc_search *search, size_t at) {
    size_t margin, unused;
    if (pc_match_style(search) != PC_MEDIAL) return pc_match_style(search) == PC_MINIMAL ? at : 0;
    pc_needle_margins(search, &margin, &unused);
    while (at > 0 && margin > 0 && pc_unit(&search->text, at - 1) == pc_unit(&search->needle, margin - 1)) {
        at--;
        margin--;
    }
    return at;
}

/* How far on the style extends a match that cannot end before `at`. */
static size_t pc_reach_on(pc_search *search, size_t at) {
    size_t unused, margin;
    if (pc_match_style(search) != PC_MEDIAL) return pc_match_style(search) == PC_MINIMAL ? at : PC_SIZE_MAX;
    pc_needle_margins(search, &unused, &margin);
    while (at < search->text.len && margin < search->needle.len &&
           pc_unit(&search->text, at) == pc_unit(&search->needle, margin)) {
        at++;
        margin++;
    }
    return at;
}

/* Sets the start of the match to the first boundary from `reach` on, among the cuts from `leeway` to `core`,
 * or if there is no such one to the last boundary among them. Returns 0 if none of them is a boundary. */
static int pc_choose_start(pc_search *search, pc_cut leeway, size_t core, size_t reach, size_t *known) {
    pc_stretch stretch;
    size_t at = leeway.offset;
    int is_found = 0;
    pc_go_to(&search->probe, leeway);
    for (;;) {
        if (pc_is_boundary(&search->text, at, known)) {
            search->start = at;
            is_found = 1;
            if (at >= reach) break;
        }
        if (at >= core || !pc_next_stretch(&search->probe, &stretch)) break;
        at = stretch.end.offset;
    }
    return is_found;
}

/* Sets the start of a match whose core begins at `core`. Returns 0 if no boundary allows one. */
static int pc_place_start(pc_search *search, pc_cut leeway, size_t core) {
    size_t known = search->known_start, reach;
    if (!pc_choose_start(search, leeway, core, core, &search->known_start)) return 0;
    if (search->start == leeway.offset) return 1;
    reach = pc_reach_back(search, search->start);
    return reach == search->start || pc_choose_start(search, leeway, core, reach, &known);
}

/* Whether a match may end at `offset`. As in ICU, it may by default do so within a cluster, if what follows
 * opens with a primary. Typing a consonant then finds it with every vowel sign. */
static int pc_may_end(pc_search *search, size_t offset, int opens_with_primary) {
    pc_place back = PC_PLACE(offset), on = back;
    pc_value before, after;
    unsigned kind;
    if (pc_is_boundary(&search->text, offset, &search->known_end)) return 1;
    if (search->order->settings.whole_clusters || !opens_with_primary || offset >= search->text.len) return 0;
    /* These two conditions keep the answer the same for canonical equivalents. */
    kind = pc_cluster_kind(pc_decode(&search->text, &offset));
    if (kind == PC_VOWEL_JAMO || kind == PC_TRAILING_JAMO) return 0;
    (void)pc_step_back(&search->probe.source, &back, &before);
    (void)pc_step(&search->probe.source, &on, &after);
    return PC_CLASS(&before) == 0 || PC_CLASS(&after) == 0;
}

/* Sets the end of a match whose core ends at `at`, where the probe is. Returns 0 if no boundary allows one. */
static int pc_place_end(pc_search *search, size_t at) {
    size_t reach = PC_SIZE_MAX;
    int is_found = 0;
    for (;;) {
        pc_stretch next;
        int has_next = pc_next_stretch(&search->probe, &next);
        if (at <= reach && pc_may_end(search, at, has_next && next.opens_with_primary)) {
            if (!is_found) reach = pc_reach_on(search, at);
            search->end = at;
            is_found = 1;
        }
        if (!has_next || at >= reach || next.has_weights) return is_found;
        at = next.end.offset;
    }
}
