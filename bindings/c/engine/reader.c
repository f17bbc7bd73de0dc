/* Reads the collation elements of a text (UTS #10, step 2). They are not kept: a later level reads the
 * text again. So the stack is small and fixed, whatever the length of the text. */

typedef struct pc_reader {
    pc_cursor cursor;
    unsigned expansion_left; /* how many elements of an expansion are still to come */
    int after_shifted;       /* the last element with a primary was shifted; see levels.c */
    uint32_t accent;         /* the minor weights of an accent that is still to come, or 0 */
    const pc_cells *cells;   /* NULL if only the stores are read */
    /* The function for that choice. Through it alone is the code for cells reached, so comparing links none. */
    int (*next)(struct pc_reader *reader, pc_element *element);
    pc_value expansion;      /* the next element of that expansion */
    pc_number number;
    pc_source source;
} pc_reader;

/* Starts again at `offset`, where no contraction, number or run of marks may be split. */
static PC_HOT void pc_seek(pc_reader *reader, size_t offset) {
    pc_put_cursor(&reader->cursor, PC_PLACE(offset));
    reader->source.bookmark_count = 0;
    reader->expansion_left = 0;
    reader->number.digits = 0;
    reader->after_shifted = 0;
    reader->accent = 0;
}

/* Whether the reader is in the middle of the elements of one mapping or number. */
static PC_TINY int pc_is_pending(const pc_reader *reader) {
    return reader->expansion_left > 0 || reader->accent != 0 || (PC_HAS_NUMBERS && reader->number.digits > 0);
}

/* Whether the reader has cells, and stands before a character with nothing left over of earlier ones. */
static PC_TINY int pc_may_take_cells(const pc_reader *reader) {
    return reader->cells && !pc_is_pending(reader) && !PC_IS_IN_RUN(&reader->cursor) &&
           PC_PART(reader->cursor.place) == 0;
}

/* Sets `element` to the next of the reader's number, and moves over the digits that it stands for. */
static void pc_go_on_with_number(pc_reader *reader, int is_first, pc_element *element) {
    pc_number_element(&reader->source, &reader->number, is_first, element);
    pc_put_cursor(&reader->cursor, PC_PLACE(reader->number.offset));
}

/* Sets `element` to the next one, by the stores alone. Returns 0 at the end of the text, and from then on. */
static int pc_next_stored(pc_reader *reader, pc_element *element) {
    pc_value *found = &reader->expansion;
    if (PC_HAS_NUMBERS && reader->number.digits > 0) {
        pc_go_on_with_number(reader, 0, element);
        return 1;
    }
    if (reader->expansion_left == 0) {
        if (!pc_advance(&reader->source, &reader->cursor, 0, found)) return 0;
        if (PC_IS_NUMERIC(reader->source.order) &&
            pc_start_number(&reader->source, &reader->number, PC_OFFSET(reader->cursor.start))) {
            pc_go_on_with_number(reader, 1, element);
            return 1;
        }
        if (PC_MAY_GO_ON(found) || PC_HAS_CONTEXT(found)) pc_match(&reader->source, &reader->cursor, found);
        if (PC_KIND(found) == PC_SINGLE) {
            pc_element_of(found, element);
            return 1;
        }
        if (PC_KIND(found) != PC_EXPANSION || PC_LEN(found) == 0) {
            element->primary = pc_implicit_primary(reader->source.order->implicit, found->code_point);
            element->minor = PC_COMMON_MINOR;
            return 1;
        }
        reader->expansion_left = (unsigned)PC_LEN(found);
        found->index = pc_payload(found);
    }
    pc_element_of(found, element);
    found->index++;
    reader->expansion_left--;
    return 1;
}

/* Sets `element` to the next one if that is a part of a syllable whose jamo have cells, and returns whether it is. */
static int pc_next_jamo(pc_reader *reader, pc_element *element) {
    size_t end = PC_OFFSET(reader->cursor.place);
    unsigned part = PC_PART(reader->cursor.place);
    uint32_t syllable = end < reader->source.text.len ? pc_decode(&reader->source.text, &end) : 0, cell;
    if (syllable - PC_FIRST_SYLLABLE >= PC_SYLLABLE_COUNT) return 0;
    /* Only a leading jamo's cell says that all are plain. A later one may have its own, and begin a contraction. */
    cell = pc_cell_of(reader->cells, pc_jamo(syllable, 0));
    if (PC_CELL_STYLE(cell) == PC_NO_STYLE) return 0;
    if (part != 0) cell = pc_cell_of(reader->cells, pc_jamo(syllable, part));
    (void)pc_cell_element(reader->cells, cell, element);
    reader->cursor.place = pc_jamo(syllable, part + 1) != 0 ? reader->cursor.place + 1 : PC_PLACE(end);
    return 1;
}

/* pc_next_stored by the cells, where they tell. */
static int pc_next_cached(pc_reader *reader, pc_element *element) {
    if (reader->accent != 0) {
        element->primary = 0;
        element->minor = reader->accent;
        reader->accent = 0;
        return 1;
    }
    if (pc_may_take_cells(reader)) {
        const pc_order *order = reader->source.order;
        size_t at = PC_OFFSET(reader->cursor.place);
        uint32_t cell = pc_take_cell(reader->cells, &reader->source.text, &at,
                                     PC_IS_NUMERIC(order) ? order->settings.floor : 0);
        if (cell != 0) {
            reader->cursor.place = PC_PLACE(at);
            reader->accent = pc_cell_element(reader->cells, cell, element);
            return 1;
        }
    }
    if (PC_HAS_SYLLABLES && reader->source.order->ranks.has_all_syllables && !pc_is_pending(reader) &&
        !PC_IS_IN_RUN(&reader->cursor) && pc_next_jamo(reader, element)) {
        return 1;
    }
    return pc_next_stored(reader, element);
}

/* Starts on a text, at an offset such as pc_seek takes. The text's units must outlive the reader. `cells` may be
 * NULL. */
static PC_TINY void pc_start(pc_reader *reader, const pc_order *order, const pc_cells *cells, const pc_text *text,
                             size_t offset) {
    reader->cells = cells && cells->len > 0 ? cells : NULL;
    reader->next = reader->cells ? pc_next_cached : pc_next_stored;
    pc_open(&reader->source, order, text);
    pc_seek(reader, offset);
}

/* Sets `element` to the next one. Returns 0 at the end of the text, and from then on. */
static PC_TINY int pc_next_element(pc_reader *reader, pc_element *element) {
    return reader->next(reader, element);
}
