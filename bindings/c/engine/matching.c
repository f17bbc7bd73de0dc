/* Finds the longest mapping that starts with a piece (UTS #10, step S2.1). Each function is given a
 * cursor that has just read the last piece of the match `found`, and lengthens that match in place. */

/* Extends `found` backwards by its longest context of fewer than `limit` pieces, and returns how many
 * those are (UTS #35 part 5, "Context-Sensitive Mappings"). */
static size_t pc_extend_by_context(const pc_source *source, const pc_cursor *cursor, size_t limit,
                                   pc_value *found) {
    pc_cursor before;
    pc_value previous;
    size_t len = 0;
    pc_put_cursor(&before, cursor->start);
    while (len + 1 < limit && PC_HAS_CONTEXT(found) && pc_advance(source, &before, 1, &previous) &&
           pc_follow(found, previous.code_point, 1)) {
        len++;
    }
    return len;
}

/* Moves the cursor over the longest contraction that the text goes on with. */
static void pc_extend_contiguously(const pc_source *source, pc_cursor *cursor, pc_value *found) {
    pc_cursor probe = *cursor;
    pc_value trial = *found, next;
    while (PC_MAY_GO_ON(&trial) && pc_advance(source, &probe, 0, &next) && pc_follow(&trial, next.code_point, 0)) {
        if (PC_KIND(&trial) != PC_ABSENT) {
            *found = trial;
            *cursor = probe;
        }
    }
}

/* Extends `found` by `mark` if the longer string has a mapping, and returns whether it has. */
static int pc_extend_by_mark(pc_value *found, const pc_value *mark) {
    pc_value longer = *found;
    if (!pc_follow(&longer, mark->code_point, 0) || PC_KIND(&longer) == PC_ABSENT) return 0;
    *found = longer;
    return 1;
}

/* Extends `found` by unblocked marks further on, and takes them out (steps S2.1.1 to S2.1.3). */
static void pc_extend_discontiguously(pc_source *source, const pc_cursor *cursor, pc_value *found) {
    pc_cursor probe = *cursor;
    pc_value mark;
    unsigned blocked = 0;
    while (PC_MAY_GO_ON(found) && pc_advance(source, &probe, 0, &mark) && PC_IS_IN_RUN(&probe)) {
        unsigned mark_class = PC_CLASS(&mark);
        if (mark_class > blocked && pc_extend_by_mark(found, &mark)) pc_take_up_to(source, &probe, mark_class);
        else blocked = mark_class;
    }
}

/* Extends `found` by the first mark of a class that is left in the cursor's run, and returns whether it
 * could. It leaves a bookmark even where it takes nothing, so that no later call scans the same marks. */
static int pc_extend_by_class(pc_source *source, const pc_cursor *cursor, unsigned mark_class, pc_value *found) {
    pc_cursor probe;
    pc_value mark;
    pc_place first_left = pc_first_left(source, mark_class);
    pc_put_cursor(&probe, cursor->start);
    if (first_left > probe.place) probe.place = first_left;
    while (pc_step(source, &probe.place, &mark) && PC_CLASS(&mark) != 0) {
        int is_wanted = PC_CLASS(&mark) == mark_class;
        if (is_wanted && !pc_extend_by_mark(found, &mark)) return 0;
        pc_take_up_to(source, &probe, mark_class);
        if (is_wanted) return 1;
    }
    return 0;
}

/* pc_extend_discontiguously for a match that began in the cursor's run, as those of some Tibetan vowels
 * do. A run may hold any number of them, so they must not each scan all of it. */
static void pc_extend_within_run(pc_source *source, const pc_cursor *cursor, pc_value *found) {
    unsigned mark_class = cursor->reading + 1u;
    while (mark_class <= PC_MAX_CLASS && PC_MAY_GO_ON(found)) {
        pc_place first_left = pc_first_left(source, mark_class);
        int is_tail = (source->order->mark_tail_classes[mark_class / 32] >> mark_class % 32 & 1) != 0;
        int is_extended = is_tail && pc_extend_by_class(source, cursor, mark_class, found);
        /* Only damaged tables can run out of bookmarks, and so offer the same mark again. */
        if (!is_extended || pc_first_left(source, mark_class) == first_left) mark_class++;
    }
}

/* Turns `found`, the piece that the cursor has just read, into the longest mapping that starts with it. */
static PC_APART void pc_match(pc_source *source, pc_cursor *cursor, pc_value *found) {
    const pc_value head = *found;
    const pc_place start = cursor->start;
    size_t context_len = PC_SIZE_MAX;
    /* A context may have mappings only for contractions that the text lacks. Then a shorter one counts. */
    do {
        *found = head;
        context_len = PC_HAS_CONTEXT(found) ? pc_extend_by_context(source, cursor, context_len, found) : 0;
        if (PC_HAS_CONTRACTIONS) pc_extend_contiguously(source, cursor, found);
    } while (PC_KIND(found) == PC_ABSENT && context_len > 0);

    if (PC_HAS_MARK_HEADS && PC_IS_IN_RUN(cursor) && cursor->start == start &&
        (source->order->mark_tail_classes[0] | source->order->mark_tail_classes[1]) != 0) {
        pc_extend_within_run(source, cursor, found);
    } else if (PC_HAS_CONTRACTIONS) {
        pc_extend_discontiguously(source, cursor, found);
    }
}
