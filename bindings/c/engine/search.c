/* Finds a needle in a text (UTS #10 section 8). */

/* Checks a match at the identical level, if the collation has it. Even what is ignorable counts there. */
static int pc_accept(pc_search *search) {
    pc_text found;
    uint32_t weight;
    int is_same;
    if (!PC_HAS_LEVEL(search->order, PC_IDENTICAL)) return 1;
    if ((search->is_anchored && search->start > 0) || search->start > search->end) return 0;
    found = search->text;
    found.len = search->end;
    pc_start(&search->probe, search->order, search->cells, &found, search->start);
    pc_seek(&search->pattern, 0);
    do {
        weight = pc_next_identical(&search->probe);
        is_same = weight == pc_next_identical(&search->pattern);
    } while (is_same && weight != 0);
    pc_start(&search->probe, search->order, search->cells, &search->text, 0);
    return is_same;
}

/* Whether a match has its core at `core`, with leeway from `leeway` up to there. */
static int pc_try_match(pc_search *search, pc_cut leeway, pc_cut core) {
    pc_weights wanted, found;
    pc_cut core_end;
    /* The boundary comes first: reading again from within a run of marks could take long. */
    if (!pc_place_start(search, leeway, core.offset)) return 0;
    pc_go_to(&search->probe, core);
    pc_seek(&search->pattern, 0);
    while (pc_next_weights(&search->pattern, &wanted)) {
        if (!pc_next_weights(&search->probe, &found) || !pc_are_equal(&wanted, &found)) return 0;
    }
    return pc_finish_stretch(&search->probe, &core_end) && pc_place_end(search, core_end.offset) && pc_accept(search);
}

/* Tries each stretch that begins with the needle's `first` weights. */
static int pc_scan(pc_search *search, pc_reader *reader, const pc_weights *first) {
    pc_cut leeway = {0, 0}, at = {0, 0};
    pc_stretch stretch;
    while (pc_next_stretch(reader, &stretch)) {
        if (pc_are_equal(&stretch.first, first) && pc_try_match(search, leeway, at)) return 1;
        at = stretch.end;
        if (stretch.has_weights) {
            if (search->is_anchored) break;
            leeway = at;
        }
    }
    return 0;
}

/* A needle without weights matches at the first boundary, or at the identical level where it stands. */
static int pc_scan_for_nothing(pc_search *search, pc_reader *reader) {
    size_t len = PC_HAS_LEVEL(search->order, PC_IDENTICAL) ? search->needle.len : 0;
    pc_stretch stretch;
    for (search->start = 0; search->start + len <= search->text.len; search->start = stretch.end.offset) {
        search->end = search->start + len;
        if (pc_is_boundary(&search->text, search->start, &search->known_start) &&
            pc_is_boundary(&search->text, search->end, &search->known_end) && pc_accept(search)) {
            return 1;
        }
        if (search->is_anchored || !pc_next_stretch(reader, &stretch)) break;
    }
    return 0;
}

/* Whether the search's text holds its needle. If so, its `start` and `end` say where it first does. */
static int pc_first_match(pc_search *search) {
    pc_reader reader;
    pc_weights first;
    search->known_start = search->known_end = 0;
    pc_start(&reader, search->order, search->cells, &search->text, 0);
    pc_start(&search->probe, search->order, search->cells, &search->text, 0);
    pc_start(&search->pattern, search->order, search->cells, &search->needle, 0);
    return pc_next_weights(&search->pattern, &first) ? pc_scan(search, &reader, &first)
                                                     : pc_scan_for_nothing(search, &reader);
}

/* Cuts UTF-8 down to its well-formed start. Returns the offset after the ill-formed part that ends that, or
 * 0 if all of it is well-formed. */
static size_t pc_keep_well_formed(pc_text *text) {
    size_t end = 0;
    while (end < text->len) {
        size_t start = end;
        unsigned first = pc_unit(text, end);
        if (first < 0x80) {
            end++;
        } else if (pc_decode(text, &end) == PC_REPLACEMENT && (first != 0xEF || end - start != 3)) {
            text->len = start;
            return end;
        }
    }
    return 0;
}

/* Whether UTF-8 holds the search's needle. Each well-formed part of it is searched by itself. */
static int pc_search_parts(pc_search *search, const char *text, size_t len) {
    size_t offset = 0;
    for (;;) {
        size_t skipped;
        search->text = pc_text_of(offset > 0 ? text + offset : text, len - offset, 0);
        skipped = pc_keep_well_formed(&search->text);
        if (pc_first_match(search)) break;
        if (skipped == 0 || search->is_anchored) return 0;
        offset += skipped;
    }
    search->start += offset;
    search->end += offset;
    return 1;
}

/* pc_search_parts for a list that narrows as the user types. Accents and case do not count, and digits are no
 * numbers. Nor do spaces and punctuation count, unless the needle has nothing else; but a match that has the
 * needle's own is preferred. */
static int pc_search_loosely(pc_search *search, const char *text, size_t len) {
    const pc_order *order = search->order;
    pc_order loose = *order;
    size_t start = 0, end = 0;
    int is_filtered, is_found;
    loose.settings.levels = 1 << PC_PRIMARY;
    loose.settings.numeric = 0;
    loose.settings.floor = loose.settings.last_shifted = loose.settings.last_variable;
    search->order = &loose;
    pc_start(&search->pattern, &loose, search->cells, &search->needle, 0);
    is_filtered = pc_next_weight(&search->pattern, PC_PRIMARY) != 0;
    is_found = is_filtered && pc_search_parts(search, text, len);
    if (is_found) {
        start = search->start;
        end = search->end;
    }
    if (!is_filtered || (is_found && !search->is_anchored)) {
        loose.settings.floor = loose.settings.last_shifted = order->settings.last_shifted;
        if (pc_search_parts(search, text, len)) {
            is_found = 1;
        } else {
            search->start = start;
            search->end = end;
        }
    }
    search->order = order;
    return is_found;
}

/* How to search. */
#define PC_AT_START 1u
#define PC_LOOSELY 2u

/* Returns whether UTF-8 holds a needle, and if so sets `*start` and `*end`, unless they are NULL, to the
 * offsets of the first match. */
static int pc_search_utf8(const char *text, size_t len, const char *needle, size_t needle_len, size_t *start,
                          size_t *end, unsigned how, const pc_order *order, const pc_cells *cells) {
    pc_search search;
    memset(&search, 0, sizeof search);
    search.order = order;
    search.cells = cells;
    search.is_anchored = (how & PC_AT_START) != 0;
    search.needle = pc_text_of(needle, needle_len, 0);
    if (pc_keep_well_formed(&search.needle) != 0) return 0;
    if (!(how & PC_LOOSELY ? pc_search_loosely(&search, text, len) : pc_search_parts(&search, text, len))) return 0;
    if (start) *start = search.start;
    if (end) *end = search.end;
    return 1;
}
