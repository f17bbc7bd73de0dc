/* Reads the records of a pack: lists of words, some of which name sections of bytes. The manual's page on the
 * format of packs specifies them. Nothing that is read here is trusted. */

/* Some bytes of a pack. */
typedef struct {
    const uint8_t *start;
    size_t size;
} pc_section;

typedef struct {
    pc_section files[2]; /* the pack, and its base */
    int is_damaged;      /* a field was missing, or had a value that it cannot have. It has read as 0 or as empty */
} pc_pack;

/* The words of a record that are still to be read. */
typedef struct {
    pc_pack *pack;
    pc_section words;
} pc_record;

#define PC_IN_BASE 0x80000000u

/* The section whose length is at `offset`. */
static pc_section pc_section_at(pc_pack *pack, uint32_t offset) {
    const pc_section *file = &pack->files[offset >= PC_IN_BASE];
    pc_section section = {NULL, 0};
    if (offset == 0) return section;
    offset &= PC_IN_BASE - 1;
    if (file->size >= 4 && offset <= file->size - 4 && pc_read32(file->start + offset) <= file->size - 4 - offset) {
        section.start = file->start + offset + 4;
        section.size = (size_t)pc_read32(file->start + offset);
    } else {
        pack->is_damaged = 1;
    }
    return section;
}

static uint32_t pc_field(pc_record *record) {
    if (record->words.size < 4) {
        record->pack->is_damaged = 1;
        record->words.size = 0;
        return 0;
    }
    record->words.start += 4;
    record->words.size -= 4;
    return pc_read32(record->words.start - 4);
}

/* A field that is at most `max`. */
static uint8_t pc_small_field(pc_record *record, uint8_t max) {
    uint32_t word = pc_field(record);
    if (word <= max) return (uint8_t)word;
    record->pack->is_damaged = 1;
    return 0;
}

static pc_section pc_section_field(pc_record *record) {
    return pc_section_at(record->pack, pc_field(record));
}

/* A section of just `size` bytes, or NULL if it is empty. */
static const uint8_t *pc_array_field(pc_record *record, size_t size) {
    pc_section section = pc_section_field(record);
    if (section.size != 0 && section.size != size) record->pack->is_damaged = 1;
    return section.size == size ? section.start : NULL;
}

/* A section of items of `size` bytes each. `*count` becomes their number. */
static const uint8_t *pc_list_field(pc_record *record, size_t size, uint32_t *count) {
    pc_section section = pc_section_field(record);
    *count = (uint32_t)(section.size / size);
    return section.start;
}

static pc_record pc_record_field(pc_record *record) {
    pc_record inner;
    inner.pack = record->pack;
    inner.words = pc_section_field(record);
    return inner;
}

/* Reads a column, and checks all that pc_get relies on. */
static void pc_column_field(pc_record *record, pc_column *column) {
    pc_section section = pc_section_field(record);
    uint32_t len = pc_field(record), width = pc_small_field(record, 32);
    int is_sound = width != 0 && (width <= 25 || width == 32) && len - 1 < 0xFFFFFFFFu / width &&
                   (len - 1) * width / 8 + 4 <= section.size;
    if (!is_sound && len != 0) record->pack->is_damaged = 1;
    column->bytes = section.start;
    column->len = is_sound ? len : 0;
    column->width = (uint8_t)(is_sound ? width : 1);
}

/* Reads a section of words as a column. */
static void pc_words_field(pc_record *record, pc_column *column) {
    const uint32_t max_len = 0xFFFFFFFFu / 32;
    column->bytes = pc_list_field(record, 4, &column->len);
    column->width = 32;
    if (column->len > max_len) column->len = max_len;
}
