/* The headings of an index (UTS #35 part 5, "Collation Indexes"). */

/* Whether the reader's text is in a section or after it. */
static int pc_has_reached(pc_reader *reader, const pc_headings *headings, uint32_t section) {
    uint32_t index = pc_get(&headings->sections, 3 * section), end = pc_get(&headings->sections, 3 * section + 1);
    pc_seek(reader, 0);
    for (; index < end && index < headings->primaries.len; index++) {
        uint32_t own = pc_next_weight(reader, PC_PRIMARY), wanted = pc_get(&headings->primaries, index);
        if (own != wanted) return own > wanted;
    }
    return 1;
}

/* The number of the heading that `len` bytes of UTF-8 belong under. */
static size_t pc_file_under(const char *bytes, size_t len, const pc_order *order, const pc_cells *cells,
                            const pc_headings *headings) {
    pc_text text = pc_text_of(bytes, len, 0);
    pc_reader reader;
    uint32_t low = 0, high = headings->sections.len / 3, label;
    pc_start(&reader, order, cells, &text, 0);
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (pc_has_reached(&reader, headings, middle)) low = middle + 1;
        else high = middle;
    }
    label = pc_get(&headings->sections, 3 * low - 1);
    return label < headings->count ? (size_t)label : 0;
}

/* The heading with a number, or NULL after the last. */
static const char *pc_label(const pc_headings *headings, size_t number) {
    const uint8_t *at = headings->labels;
    if (number >= headings->count) return NULL;
    while (number > 0) {
        if (headings->has_labels_in_flash) number -= PC_BYTE(at++) == 0;
        else number -= !*at++;
    }
    return (const char *)at;
}
