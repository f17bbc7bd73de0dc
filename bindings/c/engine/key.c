/* Makes sort keys. The secondary and tertiary levels of most keys are a few bytes, which are gathered on the
 * stack while the primaries are written. Only longer ones, and the rarer levels, read the text again. */

#define PC_GATHERED_SIZE 32

/* Writes the secondary weights of the field at `start` in reverse, followed by `last` as pc_end_run takes it.
 * They end at the offset `end` of the key, or if that is 0 they are only measured. Returns their length.
 *
 * Reading forwards meets each uncommon weight just before the run that precedes it in the key. So each such
 * pair is measured, and then written in front of the one before. */
static size_t pc_put_reversed(pc_reader *reader, size_t start, uint32_t last, const pc_output *key, size_t end) {
    pc_minors minors;
    size_t len = 0;
    pc_start_minors(&minors, reader->source.order, PC_SECONDARY, key->bytes, 0);
    pc_seek(reader, start);
    do {
        size_t run = 0;
        uint32_t weight;
        while ((weight = pc_next_in_field(reader)) == minors.common) run++;
        minors.output.size = minors.output.len = 0;
        minors.run = run;
        pc_end_run(&minors, last);
        len += minors.output.len;
        if (len <= end) {
            minors.output.size = key->size;
            minors.output.len = end - len;
            minors.run = run;
            pc_end_run(&minors, last);
        }
        last = weight;
    } while (last > PC_FIELD_END);
    return len;
}

/* Writes the secondary level of a collation with backward accents. */
static void pc_put_backwards(pc_reader *reader, pc_output *key) {
    size_t start = 0;
    do {
        size_t next, len;
        uint32_t last;
        (void)pc_measure_field(reader, start, &next);
        last = next != 0 ? PC_FIELD_END : 0;
        len = pc_put_reversed(reader, start, last, key, 0);
        key->len = len < PC_SIZE_MAX - key->len ? key->len + len : PC_SIZE_MAX;
        if (key->len <= key->size) (void)pc_put_reversed(reader, start, last, key, key->len);
        start = next;
    } while (start != 0);
}

/* Writes a level below the primary, by reading the text again. */
static PC_APART void pc_put_level(pc_reader *reader, int level, pc_output *key) {
    pc_minors minors;
    uint32_t weight;
    pc_seek(reader, 0);
    if (PC_LEVELS >> PC_IDENTICAL & 1 && level == PC_IDENTICAL) {
        while ((weight = pc_next_weight(reader, level)) != 0) pc_put_identical(key, weight);
        return;
    }
    pc_start_minors(&minors, reader->source.order, level, key->bytes, key->size);
    minors.output.len = key->len;
    while ((weight = pc_next_weight(reader, level)) != 0) pc_put_minor(&minors, weight);
    pc_end_run(&minors, 0);
    key->len = minors.output.len;
}

/* Writes a level that was gathered. Returns 0, and writes nothing, if it did not fit its buffer. */
static int pc_put_gathered(pc_minors *minors, pc_output *key) {
    pc_output output = *key;
    size_t index;
    pc_end_run(minors, 0);
    if (minors->output.len > minors->output.size) return 0;
    for (index = 0; index < minors->output.len; index++) pc_put(&output, minors->output.bytes[index]);
    key->len = output.len;
    return 1;
}

/* The first three levels of a key, which one pass over the text gives. */
typedef struct {
    pc_output output;
    pc_primaries primaries;
    pc_minors secondaries, tertiaries;
} pc_first_pass;

/* Adds the minor weights of an element that is not shifted. */
static PC_HOT void pc_put_minors(pc_first_pass *pass, const pc_order *order, const pc_element *element) {
    pc_put_minor(&pass->secondaries, PC_SECONDARY_OF(element->minor));
    pc_put_minor(&pass->tertiaries, pc_weight(order, PC_TERTIARY, element));
}

/* Adds the letters that the reader goes on with, as long as cells tell all about them. Most of any text is such,
 * and this takes a third of the instructions that reading their elements would. It works on copies, which a
 * compiler can keep in registers while it writes bytes. */
static PC_TINY void pc_put_letters(pc_first_pass *pass, pc_reader *reader) {
    const pc_order *order = reader->source.order;
    const pc_cells cells = *reader->cells;
    const pc_text text = reader->source.text;
    const unsigned floor = order->settings.floor;
    pc_output output = pass->output;
    pc_primaries primaries = pass->primaries;
    size_t at = PC_OFFSET(reader->cursor.place);
    uint32_t cell;
    while ((cell = pc_take_cell(&cells, &text, &at, floor)) != 0) {
        uint32_t primary = PC_CELL_PRIMARY(cell);
        if (PC_CELL_STYLE(cell) == 0) {
            pass->secondaries.run++;
            pass->tertiaries.run++;
        } else {
            pc_element letter, accent = {0, 0};
            accent.minor = pc_cell_element(&cells, cell, &letter);
            primary = letter.primary;
            pc_put_minors(pass, order, &letter);
            if (accent.minor != 0) pc_put_minors(pass, order, &accent);
        }
        pc_put_primary(&output, &primaries, order, primary);
    }
    if (PC_PLACE(at) != reader->cursor.place) reader->after_shifted = 0;
    reader->cursor.place = PC_PLACE(at);
    pass->output.len = output.len;
    pass->primaries = primaries;
}

/* The same for Hangul syllables, if their jamo have cells. Each of those is a plain letter. */
static void pc_put_syllables(pc_first_pass *pass, pc_reader *reader) {
    const pc_text *text = &reader->source.text;
    size_t at = PC_OFFSET(reader->cursor.place);
    while (at < text->len) {
        uint32_t syllable = pc_decode_quickly(text, &at);
        unsigned part, jamo;
        if (syllable - PC_FIRST_SYLLABLE >= PC_SYLLABLE_COUNT) return;
        for (part = 0; (jamo = pc_jamo(syllable, part)) != 0; part++) {
            uint32_t cell = pc_cell_of(reader->cells, jamo);
            pc_element letter;
            if (PC_CELL_STYLE(cell) == PC_NO_STYLE) return;
            (void)pc_cell_element(reader->cells, cell, &letter);
            pc_put_primary(&pass->output, &pass->primaries, reader->source.order, letter.primary);
            pass->secondaries.run++;
            pass->tertiaries.run++;
        }
        reader->cursor.place = PC_PLACE(at);
        reader->after_shifted = 0;
    }
}

/* Returns the length of the key of `len` units of text, and has written it to `key` if that is at most `size`. */
static size_t pc_weigh_units(void *key, size_t size, const void *units, size_t len, int is_utf16,
                             const pc_order *order, const pc_cells *cells) {
    uint8_t secondary_bytes[PC_GATHERED_SIZE], tertiary_bytes[PC_GATHERED_SIZE];
    pc_text text = pc_text_of(units, len, is_utf16);
    pc_first_pass pass;
    pc_reader reader;
    pc_element element;
    int level;
    pc_start(&reader, order, cells, &text, 0);
    pass.output = pc_output_of(key, size);
    pc_start_primaries(&pass.primaries, order);
    pc_start_minors(&pass.secondaries, order, PC_SECONDARY, secondary_bytes, sizeof secondary_bytes);
    pc_start_minors(&pass.tertiaries, order, PC_TERTIARY, tertiary_bytes, sizeof tertiary_bytes);
    for (;;) {
        if (pc_may_take_cells(&reader)) {
            pc_put_letters(&pass, &reader);
            if (PC_HAS_SYLLABLES && order->ranks.has_all_syllables) pc_put_syllables(&pass, &reader);
            if (reader.cursor.place == PC_PLACE(len)) break;
        }
        if (!pc_next_element(&reader, &element)) break;
        if (pc_shift(&reader, &element)) continue;
        if (element.primary != 0) pc_put_primary(&pass.output, &pass.primaries, order, element.primary);
        pc_put_minors(&pass, order, &element);
    }
    if (order->settings.levels > 1u << PC_PRIMARY) pc_put(&pass.output, PC_LEVEL_END);
    for (level = PC_SECONDARY; (order->settings.levels & PC_LEVELS) >> level != 0; level++) {
        pc_minors *gathered = level == PC_SECONDARY  ? &pass.secondaries
                              : level == PC_TERTIARY ? &pass.tertiaries
                                                     : NULL;
        if (!PC_HAS_LEVEL(order, level)) continue;
        if (level == PC_SECONDARY && PC_IS_BACKWARDS(order)) pc_put_backwards(&reader, &pass.output);
        else if (!gathered || !pc_put_gathered(gathered, &pass.output)) pc_put_level(&reader, level, &pass.output);
    }
    return pass.output.len;
}

/* The same as strxfrm: the key of a string that ends in a NUL gets one too, if there is room. */
static size_t pc_weigh_string(char *key, const char *text, size_t size, const pc_order *order, const pc_cells *cells) {
    size_t len = pc_weigh_units(key, size, text, strlen(text), 0, order, cells);
    if (len < size) key[len] = '\0';
    return len;
}
