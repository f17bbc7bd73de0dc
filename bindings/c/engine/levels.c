/* The weights of one level, after the settings have had their say (UTS #10 section 4, and UTS #35
 * part 5, "Case Parameters"). A weight of 0 is none. It also stands for the end of a text. */

#define PC_HAS_LEVEL(order, level) (((order)->settings.levels & PC_LEVELS) >> (level) & 1)
#define PC_IS_BACKWARDS(order) (PC_HAS_BACKWARDS && (order)->settings.backwards)

/* The rank of a case stands above this bit of a case or tertiary weight. */
#define PC_CASE_SHIFT 12
/* Added to a quaternary weight to put it above the shifted primaries. */
#define PC_UNSHIFTED 0xFFFFFF00u
/* Backward accents are reversed in each field by itself. This secondary weight ends all fields but the
 * last, and no element has so low a one. */
#define PC_FIELD_END 1u

/* `primary` with its group in its place. */
static PC_HOT uint32_t pc_reorder(const pc_order *order, uint32_t primary) {
    if (!PC_HAS_REORDERING || !order->group_places) return primary;
    return (primary & 0xFFFFFFu) | (uint32_t)PC_BYTE(order->group_places + PC_GROUP(primary)) << 24;
}

/* The weight of the case of some minor weights. */
static uint32_t pc_case_weight(const pc_order *order, uint32_t minor) {
    uint32_t lower_first = PC_CASE_OF(minor) < 2 ? 1 + PC_CASE_OF(minor) : 3;
    return (order->settings.case_first == PC_UPPER_FIRST ? 4 - lower_first : lower_first) << PC_CASE_SHIFT;
}

/* The weight at `level` of an element that is neither shifted nor ignored after a shifted one. */
static PC_HOT uint32_t pc_weight(const pc_order *order, int level, const pc_element *element) {
    uint32_t minor = element->minor;
    if (level == PC_PRIMARY) return pc_reorder(order, element->primary);
    if (level == PC_SECONDARY) return PC_SECONDARY_OF(minor);
    if (minor == 0) return 0;
    if (PC_LEVELS >> PC_QUATERNARY & 1 && level == PC_QUATERNARY) return PC_UNSHIFTED | PC_QUATERNARY_OF(minor);
    if (PC_LEVELS >> PC_CASE & 1 && level == PC_CASE) {
        /* Accents must not count here when the strength ignores them. */
        if (element->primary == 0 && !PC_HAS_LEVEL(order, PC_SECONDARY)) return 0;
        return PC_SECONDARY_OF(minor) != 0 ? pc_case_weight(order, minor) : 0;
    }
    if (!PC_HAS_CASE_FIRST || order->settings.case_first == PC_CASE_FIRST_OFF || PC_HAS_LEVEL(order, PC_CASE)) {
        return PC_TERTIARY_OF(minor);
    }
    /* An element with only a tertiary weight stays above all others (UTS #10, WF2). */
    return (PC_SECONDARY_OF(minor) != 0 ? pc_case_weight(order, minor) : 3u << PC_CASE_SHIFT) | PC_TERTIARY_OF(minor);
}

/* Applies variable weighting to the element that the reader has just given. Returns 0 if that is kept
 * as it is. Otherwise it has no weights but its primary, if any, and that at the quaternary level. */
static PC_HOT int pc_shift(pc_reader *reader, const pc_element *element) {
    if (element->primary != 0) {
        reader->after_shifted = PC_GROUP(element->primary) <= reader->source.order->settings.last_shifted &&
                                element->primary != PC_SEPARATOR;
    }
    return reader->after_shifted;
}

/* The weight at `level` of the element that the reader has just given. */
static PC_HOT uint32_t pc_weigh(pc_reader *reader, int level, const pc_element *element) {
    const pc_order *order = reader->source.order;
    if (!pc_shift(reader, element)) return pc_weight(order, level, element);
    return level == PC_QUATERNARY && element->primary != 0 ? pc_reorder(order, element->primary) : 0;
}

/* The next weight of the identical level: a code point in NFD plus 2, or 1 for a separator of fields. */
static uint32_t pc_next_identical(pc_reader *reader) {
    pc_value piece;
    if (!pc_advance(&reader->source, &reader->cursor, 0, &piece)) return 0;
    return piece.code_point == 0xFFFEu && reader->source.order->separates_fields ? 1 : piece.code_point + 2;
}

/* The next weight at `level`, or 0 at the end. A reader keeps to one level until it starts again. */
static uint32_t pc_next_weight(pc_reader *reader, int level) {
    pc_element element;
    if (PC_LEVELS >> PC_IDENTICAL & 1 && level == PC_IDENTICAL) return pc_next_identical(reader);
    while (pc_next_element(reader, &element)) {
        uint32_t weight = pc_weigh(reader, level, &element);
        if (weight != 0) return weight;
    }
    return 0;
}

/* The next secondary weight, for reading backwards: PC_FIELD_END at U+FFFE, and 0 at the end. */
static uint32_t pc_next_in_field(pc_reader *reader) {
    pc_element element;
    while (pc_next_element(reader, &element)) {
        uint32_t weight = pc_weigh(reader, PC_SECONDARY, &element);
        if (element.primary == PC_SEPARATOR) return PC_FIELD_END;
        if (weight != 0) return weight;
    }
    return 0;
}

/* Reads the field at `start`, and returns its number of secondary weights. `*next` becomes the start of
 * the field after it, or 0 if it is the last. */
static size_t pc_measure_field(pc_reader *reader, size_t start, size_t *next) {
    size_t len = 0;
    uint32_t weight;
    pc_seek(reader, start);
    while ((weight = pc_next_in_field(reader)) > PC_FIELD_END) len++;
    *next = weight == PC_FIELD_END && PC_OFFSET(reader->cursor.place) > start ? PC_OFFSET(reader->cursor.place) : 0;
    return len;
}
