/* Cells: a cache of the elements of everyday letters, which makes keys, search and headings quick. It only
 * repeats what the stores say, and comparing does not read it.
 *
 * It is words of four bytes. The first 32 are styles, and the next 96 the cells of ASCII from the space on.
 * Eight words hold a byte for each style, which is the last of its letters' primaries. The rest are ranges: a
 * word with a first code point and above it a count, and then that many cells.
 *
 * A cell is the top three bytes of a primary, five bits that choose a style, and three flags. A style is minor
 * weights, rotated left by 15 bits. If its secondary weight is an accent's, the letter has the common one and
 * is followed by that accent. Leading jamo have cells only if every Hangul syllable weighs just as its jamo do. */

#define PC_CELL_HEAD 1u /* a contraction may go on after it */
#define PC_CELL_TAIL 2u /* it may go on with one */
#define PC_CELL_MARK 4u /* it may be a combining mark */
#define PC_CELL_STYLE(cell) ((unsigned)(cell) >> 3 & 31)
#define PC_CELL_PRIMARY(cell) ((cell) & 0xFFFFFF00u)

#define PC_STYLE_COUNT 32u
/* The words at which the last bytes of primaries start, and the ranges. */
#define PC_LAST_BYTES_AT 128u
#define PC_RANGES_AT 136u
/* The style of a character that only the stores know, and the cell of one that has none. */
#define PC_NO_STYLE 31u
#define PC_NO_CELL 0xFFu
#define PC_FIRST_ACCENT 0x3200u

/* The cell of any code point. `cells` must not be empty. */
static PC_HOT uint32_t pc_cell_of(const pc_cells *cells, uint32_t code_point) {
    size_t at = PC_RANGES_AT;
    if (code_point < 0x80) return code_point < PC_STYLE_COUNT ? PC_NO_CELL : pc_read32(cells->words + 4 * code_point);
    while (at < cells->len) {
        uint32_t range = pc_read32(cells->words + 4 * at++), offset = code_point - (range & 0xFFFFu);
        if (range >> 16 > cells->len - at) break;
        if (offset < range >> 16) return pc_read32(cells->words + 4 * (at + offset));
        at += (size_t)(range >> 16);
    }
    return PC_NO_CELL;
}

/* pc_read_cell, which a build for size calls for all but printable ASCII. */
static PC_HOT uint32_t pc_read_other_cell(const pc_cells *cells, const pc_text *text, size_t *at) {
    return pc_cell_of(cells, pc_decode_quickly(text, at));
}

/* The cell of the character at `*at`, which must be within the text, and which then moves past it. */
static PC_TINY uint32_t pc_read_cell(const pc_cells *cells, const pc_text *text, size_t *at) {
    uint32_t unit = pc_unit(text, *at);
    if (unit - PC_STYLE_COUNT >= 0x80 - PC_STYLE_COUNT) return pc_read_other_cell(cells, text, at);
    ++*at;
    return pc_read32(cells->words + 4 * unit);
}

/* The cell of the character at `*at`, which then moves past it, if that alone gives the character's elements
 * and its group is above `floor`. Otherwise 0, as at the end of the text. */
static PC_TINY uint32_t pc_take_cell(const pc_cells *cells, const pc_text *text, size_t *at, unsigned floor) {
    size_t end = *at;
    uint32_t cell;
    if (end >= text->len) return 0;
    cell = pc_read_cell(cells, text, &end);
    if (PC_GROUP(cell) <= floor) return 0;
    if (cell & (PC_NO_CELL & ~PC_CELL_TAIL)) {
        /* A head may contract with a tail, and a mark, or those of an accented letter, may change places with more. */
        unsigned joining = (cell & PC_CELL_HEAD ? PC_CELL_TAIL : 0) | PC_CELL_MARK;
        size_t after = end;
        if (PC_CELL_STYLE(cell) == PC_NO_STYLE) return 0;
        if (end < text->len && pc_read_cell(cells, text, &after) & joining) return 0;
    }
    *at = end;
    return cell;
}

/* Sets `element` to the first of a cell's. Returns the minor weights of the accent that follows it, or 0. */
static PC_HOT uint32_t pc_cell_element(const pc_cells *cells, uint32_t cell, pc_element *element) {
    const uint32_t below_secondary = 0x1FFFFu;
    uint32_t style = pc_read32(cells->words + 4 * PC_CELL_STYLE(cell)), minor = style >> 15 | style << 17;
    uint32_t last_bytes = pc_read32(cells->words + 4 * (PC_LAST_BYTES_AT + PC_CELL_STYLE(cell) / 4));
    element->primary = PC_CELL_PRIMARY(cell) | (last_bytes >> PC_CELL_STYLE(cell) % 4 * 8 & 0xFFu);
    element->minor = minor;
    if (PC_SECONDARY_OF(minor) < PC_FIRST_ACCENT) return 0;
    element->minor = (PC_COMMON_MINOR & ~below_secondary) | (minor & below_secondary);
    return (minor & ~below_secondary) | (PC_COMMON_MINOR & below_secondary);
}
