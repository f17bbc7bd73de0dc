/* Checks a pack, and finds its collations. Each function that returns an `int` gives a status of the header. */

/* The offsets of the words of a pack's header. */
enum {
    PC_FORMAT_AT = 8,
    PC_CHECKSUM_AT = 12,
    PC_LENGTH_AT = 16, /* the checksum covers all from here on */
    PC_BASE_CHECKSUM_AT = 20,
    PC_BASE_LENGTH_AT = 24,
    PC_DIRECTORY_AT = 28,
    PC_TAGS_AT = 32,
    PC_HEADER_SIZE = 36
};

/* CRC-32, as in zlib and Ethernet, four bits at a time. */
static uint32_t pc_checksum(const uint8_t *bytes, size_t size) {
    uint32_t table[16], sum;
    unsigned index, bit;
    for (index = 0; index < 16; index++) {
        for (sum = index, bit = 0; bit < 4; bit++) sum = sum >> 1 ^ (sum & 1 ? 0xEDB88320u : 0);
        table[index] = sum;
    }
    for (sum = 0xFFFFFFFFu; size > 0; size--) {
        sum ^= PC_BYTE(bytes++);
        sum = sum >> 4 ^ table[sum & 15];
        sum = sum >> 4 ^ table[sum & 15];
    }
    return ~sum;
}

/* Sets `file` to just the pack that `size` bytes begin with. `is_careful` says to check its checksum. */
static int pc_open_file(pc_section *file, const void *bytes, size_t size, int is_careful) {
    const uint8_t *start = (const uint8_t *)bytes;
    uint32_t format, length;
    if (size >= 4 && pc_read32(start) != 0x4C435089u) return PRECOLLATE_NOT_A_PACK;
    if (size >= 8 && pc_read32(start + 4) != 0x1A0A0D54u) return PRECOLLATE_NOT_A_PACK;
    if (size < PC_HEADER_SIZE) return PRECOLLATE_CUT_SHORT;
    format = pc_read32(start + PC_FORMAT_AT);
    length = pc_read32(start + PC_LENGTH_AT);
    if (format > 1) return PRECOLLATE_NEWER;
    if (format == 0 || length < PC_HEADER_SIZE) return PRECOLLATE_DAMAGED;
    if (length > size) return PRECOLLATE_CUT_SHORT;
    if (is_careful &&
        pc_checksum(start + PC_LENGTH_AT, (size_t)length - PC_LENGTH_AT) != pc_read32(start + PC_CHECKSUM_AT)) {
        return PRECOLLATE_DAMAGED;
    }
    file->start = start;
    file->size = (size_t)length;
    return PRECOLLATE_OK;
}

/* The same for a pack, and for its base if it needs one. */
static int pc_open_pack(pc_pack *pack, const void *bytes, size_t size, const void *base, size_t base_size,
                        int is_careful) {
    const uint8_t *own = (const uint8_t *)bytes;
    int status;
    memset(pack, 0, sizeof *pack);
    status = pc_open_file(&pack->files[0], bytes, size, is_careful);
    if (status != PRECOLLATE_OK || pc_read32(own + PC_BASE_LENGTH_AT) == 0) return status;
    if (base_size == 0) return PRECOLLATE_NEEDS_BASE;
    status = pc_open_file(&pack->files[1], base, base_size, is_careful);
    if (status != PRECOLLATE_OK) return status;
    return pc_read32(own + PC_BASE_LENGTH_AT) == pack->files[1].size &&
                   pc_read32(own + PC_BASE_CHECKSUM_AT) == pc_read32(pack->files[1].start + PC_CHECKSUM_AT)
               ? PRECOLLATE_OK
               : PRECOLLATE_WRONG_BASE;
}

/* Sets `entry` to the record of the collation with a number. Returns 0 after the last. */
static int pc_entry(pc_pack *pack, size_t number, pc_record *entry) {
    pc_section directory = pc_section_at(pack, pc_read32(pack->files[0].start + PC_DIRECTORY_AT));
    if (number >= directory.size / 4) return 0;
    entry->pack = pack;
    entry->words = pc_section_at(pack, pc_read32(directory.start + 4 * number));
    return 1;
}

/* Whether a section is the string `text`, which is not empty: just so, or if `is_tag` but for case and `_`. */
static int pc_spells(pc_section section, const char *text, int is_tag) {
    size_t at;
    for (at = 0; at < section.size && text[at]; at++) {
        char own = (char)PC_BYTE(section.start + at);
        if (is_tag ? pc_fold(own) != pc_fold(text[at]) : own != text[at]) return 0;
    }
    return at > 0 && at == section.size && !text[at];
}

/* pc_choose for a pack: sets `entry` to the record of the collation for `tag`. */
static int pc_choose_entry(pc_pack *pack, const char *tag, pc_record *entry) {
    pc_section rows = pc_section_at(pack, pc_read32(pack->files[0].start + PC_TAGS_AT));
    size_t number;
    int is_tag, has_settings;
    for (is_tag = 0; is_tag < 2; is_tag++) {
        for (number = 0; pc_entry(pack, number, entry); number++) {
            pc_record fields = *entry;
            if (is_tag) (void)pc_field(&fields);
            if (pc_spells(pc_section_field(&fields), tag, is_tag)) return PRECOLLATE_OK;
        }
    }
    number = pc_follow_rows(rows.start, rows.size, tag, &has_settings);
    if (number == PC_MISSING || !pc_entry(pack, number, entry)) return PRECOLLATE_NOT_FOUND;
    return has_settings ? PRECOLLATE_SETTING : PRECOLLATE_OK;
}

/* Loads the collation for `tag` into `room`, which is then a handle if the status is PRECOLLATE_OK. */
static int pc_load(void *room, const char *tag, const void *bytes, size_t size, const void *base, size_t base_size) {
    pc_pack pack;
    pc_record entry;
    int status = pc_open_pack(&pack, bytes, size, base, base_size, 1);
    if (status == PRECOLLATE_OK) status = pc_choose_entry(&pack, tag ? tag : "", &entry);
    if (status == PRECOLLATE_OK && !pc_read_collation(entry, (pc_loaded *)room)) status = PRECOLLATE_WHOLE_WORD;
    return pack.is_damaged ? PRECOLLATE_DAMAGED : status;
}

/* `room` as a handle if a collation could be loaded into it, and otherwise NULL. `status` may be NULL. */
static const void *pc_load_handle(void *room, const char *tag, const void *bytes, size_t size, const void *base,
                                  size_t base_size, int *status) {
    int result = pc_load(room, tag, bytes, size, base, base_size);
    if (status) *status = result;
    return result == PRECOLLATE_OK ? room : NULL;
}

/* Copies the name of the collation with a number to `name`, and returns its whole length, or 0 if there is none. */
static size_t pc_name_in_pack(char *name, size_t name_size, size_t number, const void *bytes, size_t size,
                              const void *base, size_t base_size) {
    pc_pack pack;
    pc_record entry;
    pc_section found = {NULL, 0};
    if (pc_open_pack(&pack, bytes, size, base, base_size, 0) == PRECOLLATE_OK && pc_entry(&pack, number, &entry)) {
        found = pc_section_field(&entry);
    }
    pc_copy_text(name, name_size, found);
    return found.size;
}
