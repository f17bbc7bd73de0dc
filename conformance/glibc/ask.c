/* Answers `<`, `=` or `>` for each two strings of its input, as `strcoll` does under the locale named.
 * Each string ends with a NUL. `conformance/fetch` links this with each release of glibc. */
#define _GNU_SOURCE
#include <locale.h>
#include <stdio.h>
#include <string.h>

int main(int count, char **arguments) {
    char *a = NULL, *b = NULL;
    size_t a_room = 0, b_room = 0;

    if (count != 2 || !setlocale(LC_COLLATE, arguments[1])) {
        fputs("glibc cannot load the locale\n", stderr);
        return 1;
    }
    while (getdelim(&a, &a_room, 0, stdin) > 0 && getdelim(&b, &b_room, 0, stdin) > 0) {
        int order = strcoll(a, b);
        putchar(order < 0 ? '<' : order > 0 ? '>' : '=');
    }
    return 0;
}
