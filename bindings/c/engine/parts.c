/* Fills in the structures of tables.c from the record of one collation in a pack. */

/* All that a handle from a pack points to, but for the bytes of the pack. */
typedef struct {
    pc_collation collation;
    pc_order order;
    pc_store base, overlay;
    pc_implicit implicit;
    pc_cells cells;
    pc_headings headings;
    char name[32];
} pc_loaded;

/* The caches that this engine reads. It passes over any other. */
#define PC_RANKS_CACHE 1u
#define PC_CELLS_CACHE 3u

static void pc_read_store(pc_record record, pc_store *store) {
    store->pages = pc_list_field(&record, 2, &store->page_count);
    pc_column_field(&record, &store->page_runs);
    store->run_starts = pc_list_field(&record, 1, &store->run_count);
    pc_column_field(&record, &store->payloads);
    pc_column_field(&record, &store->patterns);
    pc_column_field(&record, &store->minors);
    pc_column_field(&record, &store->traits);
    pc_column_field(&record, &store->parts);
    pc_column_field(&record, &store->segment_serials);
    store->last_ordered = pc_field(&record);
    pc_column_field(&record, &store->segments_before);
    pc_column_field(&record, &store->segment_primaries);
    pc_column_field(&record, &store->segment_shifts);
    pc_column_field(&record, &store->sources);
    pc_column_field(&record, &store->source_edges);
    pc_column_field(&record, &store->edge_labels);
}

static void pc_read_implicit(pc_record record, pc_implicit *implicit) {
    pc_column_field(&record, &implicit->han_firsts);
    pc_column_field(&record, &implicit->han_lasts);
    pc_column_field(&record, &implicit->han_places);
    pc_column_field(&record, &implicit->han_ranks);
    pc_column_field(&record, &implicit->trimmed);
    implicit->han = pc_field(&record);
    implicit->unassigned = pc_field(&record);
}

static void pc_read_facts(pc_record record, pc_order *order) {
    order->group_places = pc_array_field(&record, 256);
    (void)pc_field(&record); /* the last variable group of each other setting */
    order->first_script = pc_small_field(&record, 0xFF);
    order->specials_first = pc_small_field(&record, 1);
    pc_column_field(&record, &order->digits);
    order->has_ascii_digits = pc_small_field(&record, 1);
    order->numbers = pc_field(&record);
    order->mark_tail_classes[0] = pc_field(&record);
    order->mark_tail_classes[1] = pc_field(&record);
    (void)pc_field(&record); /* whether it has contexts */
    order->separates_fields = pc_small_field(&record, 1);
}

/* Reads the settings, after the facts. Returns 0 if they search for whole words, which this engine cannot. */
static int pc_read_options(pc_record record, pc_order *order) {
    pc_settings *settings = &order->settings;
    unsigned strength = pc_small_field(&record, 4), is_shifted = pc_small_field(&record, 1), boundaries;
    /* The strength does not count the level of case, which stands among the others. */
    unsigned levels = ((strength < 2 ? 2u : 4u) << strength) - 1;
    settings->last_variable = pc_small_field(&record, 0xFF);
    settings->case_first = pc_small_field(&record, PC_UPPER_FIRST);
    settings->levels = (uint8_t)((levels & ~(1u << PC_CASE)) | (unsigned)pc_small_field(&record, 1) << PC_CASE);
    settings->backwards = pc_small_field(&record, 1);
    settings->numeric = pc_small_field(&record, 1);
    boundaries = pc_small_field(&record, 2);
    settings->whole_clusters = boundaries > 0;
    settings->match_style = pc_small_field(&record, PC_MAXIMAL);
    settings->last_shifted = is_shifted ? settings->last_variable : 0;
    settings->floor = settings->numeric ? (uint8_t)PC_GROUP(order->numbers) : settings->last_shifted;
    return boundaries < 2;
}

/* Reads the three fields of the headings. */
static void pc_read_headings(pc_record *record, pc_headings *headings) {
    pc_section labels;
    size_t at;
    pc_words_field(record, &headings->sections);
    pc_words_field(record, &headings->primaries);
    labels = pc_section_field(record);
    headings->labels = labels.start;
    headings->has_labels_in_flash = 1;
    for (at = 0; at < labels.size; at++) headings->count += PC_BYTE(labels.start + at) == 0;
}

static void pc_read_ranks(pc_record record, pc_ranks *ranks) {
    ranks->ascii = pc_array_field(&record, 256);
    if (!ranks->ascii) return;
    ranks->first_near = pc_field(&record);
    ranks->near_ranks = pc_list_field(&record, 2, &ranks->near_len);
    ranks->ranges = pc_list_field(&record, PC_RANGE_SIZE, &ranks->range_count);
    ranks->far_ranks = pc_list_field(&record, 2, &ranks->far_len);
    ranks->has_short_cuts = pc_small_field(&record, 1);
    if (!ranks->has_short_cuts) return;
    ranks->middles = pc_field(&record);
    ranks->syllables_in_order = pc_small_field(&record, 1);
    ranks->has_all_syllables = pc_small_field(&record, 1);
    if (!pc_small_field(&record, 1)) return;
    ranks->first_prevowel = pc_field(&record);
    ranks->prevowel_count = pc_field(&record);
    ranks->first_consonant = pc_field(&record);
    ranks->consonant_count = pc_field(&record);
}

/* Reads the caches, with which the record of a collation ends. */
static void pc_read_caches(pc_record *record, pc_loaded *loaded) {
    while (record->words.size > 0) {
        uint32_t number = pc_field(record);
        pc_record cache = pc_record_field(record);
        if (number == PC_RANKS_CACHE) pc_read_ranks(cache, &loaded->order.ranks);
        if (number == PC_CELLS_CACHE) loaded->cells.words = pc_list_field(&cache, 4, &loaded->cells.len);
    }
    if (loaded->cells.len < PC_RANGES_AT) loaded->cells.len = 0;
}

/* Copies a section to `size` bytes at `text`, as a string that is cut off if it has to be. */
static void pc_copy_text(char *text, size_t size, pc_section section) {
    size_t at;
    for (at = 0; at + 1 < size && at < section.size; at++) text[at] = (char)PC_BYTE(section.start + at);
    if (size > 0) text[at] = '\0';
}

/* Reads the record of a collation. Returns 0 if that searches for whole words. */
static int pc_read_collation(pc_record record, pc_loaded *loaded) {
    pc_record overlay;
    int is_usable;
    memset(loaded, 0, sizeof *loaded);
    loaded->collation.order = &loaded->order;
    loaded->collation.cells = &loaded->cells;
    loaded->collation.headings = &loaded->headings;
    loaded->collation.name = loaded->name;
    loaded->order.base = &loaded->base;
    loaded->order.implicit = &loaded->implicit;

    pc_copy_text(loaded->name, sizeof loaded->name, pc_section_field(&record));
    (void)pc_field(&record); /* its tag */
    loaded->collation.fingerprint = pc_field(&record);
    loaded->collation.fingerprint |= (uint64_t)pc_field(&record) << 32;
    pc_read_store(pc_record_field(&record), &loaded->base);
    overlay = pc_record_field(&record);
    if (overlay.words.size > 0) {
        pc_read_store(overlay, &loaded->overlay);
        loaded->order.overlay = &loaded->overlay;
    }
    pc_read_implicit(pc_record_field(&record), &loaded->implicit);
    pc_read_facts(pc_record_field(&record), &loaded->order);
    is_usable = pc_read_options(pc_record_field(&record), &loaded->order);
    pc_read_headings(&record, &loaded->headings);
    pc_read_caches(&record, loaded);
    return is_usable;
}
