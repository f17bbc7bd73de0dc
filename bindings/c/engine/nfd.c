/* Reads any text as if it were in NFD, without a buffer. Its code points are then called pieces.
 *
 * A run of combining marks is scanned once to find its lowest class, and then once for each class,
 * which also finds the next. So it may be of any length, and time stays linear. */

/* A place in the decomposed text: an offset times 4, plus the number of that character's pieces that
 * lie before it. No character has more than four. */
#if defined(__SIZEOF_SIZE_T__) && __SIZEOF_SIZE_T__ >= 4
typedef size_t pc_place;
#else
typedef unsigned long pc_place;
#endif

#define PC_PLACE(offset) ((pc_place)(offset) * 4)
#define PC_OFFSET(place) ((size_t)((place) / 4))
#define PC_PART(place) ((unsigned)(place) % 4)

/* A position in the canonically ordered text. */
typedef struct {
    pc_place place;
    pc_place start;   /* where the last piece began if it was a starter, and otherwise where its run did */
    uint8_t reading;  /* the class being read, 0 in the first scan of a run, or PC_NO_CLASS outside one */
    uint8_t upcoming; /* the lowest class above that one so far, or PC_NO_CLASS */
} pc_cursor;

#define PC_NO_CLASS 0xFFu
#define PC_IS_IN_RUN(cursor) ((cursor)->reading != PC_NO_CLASS)

/* The generator refuses rules whose contractions could take marks of more classes from one run. */
#define PC_MAX_BOOKMARKS 10

/* A text, and the marks that discontiguous contractions have taken out of it (UTS #10, step S2.1.3).
 *
 * A mark is blocked by an earlier one of its class, so the taken marks of a class are always its first,
 * and one bookmark for each class says which they are. Those of earlier runs expire by themselves. */
typedef struct {
    const pc_order *order;
    pc_text text;
    uint8_t bookmark_count;
    uint8_t bookmark_classes[PC_MAX_BOOKMARKS];
    pc_place bookmarks[PC_MAX_BOOKMARKS];
} pc_source;

static PC_TINY void pc_put_cursor(pc_cursor *cursor, pc_place place) {
    cursor->place = cursor->start = place;
    cursor->reading = cursor->upcoming = PC_NO_CLASS;
}

/* Starts on a text, with no mark taken. Of a text too long for its places, the rest is not read. */
static PC_HOT void pc_open(pc_source *source, const pc_order *order, const pc_text *text) {
    const size_t max_len = PC_OFFSET((pc_place)-1);
    source->order = order;
    source->text = pc_text_of(text->units, text->len < max_len ? text->len : max_len, text->is_utf16);
    source->bookmark_count = 0;
}

/* A place from which on no mark of a class is taken, and before which none is left. */
static pc_place pc_first_left(const pc_source *source, unsigned mark_class) {
    unsigned index;
    for (index = 0; PC_HAS_CONTRACTIONS && index < source->bookmark_count; index++) {
        if (source->bookmark_classes[index] == mark_class) return source->bookmarks[index];
    }
    return 0;
}

/* Notes that no mark of a class is left before where `probe` is in its run. */
static void pc_take_up_to(pc_source *source, const pc_cursor *probe, unsigned mark_class) {
    unsigned index, chosen = source->bookmark_count;
    for (index = 0; index < source->bookmark_count; index++) {
        int is_own = source->bookmark_classes[index] == mark_class;
        if (is_own || source->bookmarks[index] <= probe->start) chosen = index;
        if (is_own) break;
    }
    if (chosen >= PC_MAX_BOOKMARKS) return;
    if (chosen == source->bookmark_count) source->bookmark_count++;
    source->bookmark_classes[chosen] = (uint8_t)mark_class;
    source->bookmarks[chosen] = probe->place;
}

/* Sets `piece` to the one after `*place`, which then moves over it. Returns 0 at the end of the text,
 * which reads as an absent starter. */
static int pc_step(const pc_source *source, pc_place *place, pc_value *piece) {
    size_t end = PC_OFFSET(*place);
    unsigned part = PC_PART(*place), len = 1;
    piece->traits = 0;
    if (end >= source->text.len) return 0;
    pc_look_up(source->order, pc_decode(&source->text, &end), piece);
    if (PC_KIND(piece) == PC_DECOMPOSITION) {
        len = (unsigned)PC_LEN(piece);
        pc_look_up(source->order, pc_get(&piece->store->parts, pc_payload(piece) + part) & 0x1FFFFFu, piece);
    } else if (PC_HAS_SYLLABLES && PC_KIND(piece) == PC_SYLLABLE) {
        len = pc_jamo(piece->code_point, 2) != 0 ? 3 : 2;
        pc_look_up(source->order, pc_jamo(piece->code_point, part), piece);
    }
    *place = part + 1 < len && part < 3 ? *place + 1 : PC_PLACE(end);
    return 1;
}

/* The same for the piece before `*place`, which then moves back over it. */
static int pc_step_back(const pc_source *source, pc_place *place, pc_value *piece) {
    pc_place end = *place, at;
    piece->traits = 0;
    if (end == 0) return 0;
    at = PC_PLACE(PC_PART(end) > 0 ? PC_OFFSET(end) : pc_start_before(&source->text, PC_OFFSET(end)));
    do {
        *place = at;
        if (!pc_step(source, &at, piece)) return 0;
    } while (at < end);
    return 1;
}

/* Sets `piece` to the next in canonical order, leaving out the marks that are taken. Returns 0 at the end.
 * If `is_backward`, it gives the previous piece, taken or not; a cursor must keep to one direction. */
static int pc_advance(const pc_source *source, pc_cursor *cursor, int is_backward, pc_value *piece) {
    for (;;) {
        pc_place before = cursor->place;
        int is_piece = PC_HAS_CONTEXTS && is_backward ? pc_step_back(source, &cursor->place, piece)
                                                      : pc_step(source, &cursor->place, piece);
        unsigned mark_class = PC_CLASS(piece);
        if (mark_class == 0 && cursor->upcoming == PC_NO_CLASS) {
            cursor->start = before;
            cursor->reading = PC_NO_CLASS;
            return is_piece;
        }
        if (mark_class == 0) {
            /* The run has ended, and has marks of a class that is still to be read. */
            cursor->place = cursor->start;
            cursor->reading = cursor->upcoming;
            cursor->upcoming = PC_NO_CLASS;
            continue;
        }
        if (is_backward) mark_class = PC_MAX_CLASS + 1 - mark_class;
        if (!PC_IS_IN_RUN(cursor)) {
            cursor->start = before;
            cursor->reading = 0;
        }
        if (mark_class > cursor->reading) {
            if (mark_class < cursor->upcoming) cursor->upcoming = (uint8_t)mark_class;
        } else if (mark_class == cursor->reading) {
            if (is_backward || pc_first_left(source, mark_class) < cursor->place) return 1;
        }
    }
}
