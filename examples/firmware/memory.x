/* A small part of QEMU's mps2-an385 board: enough for the program, its tables and its stack. */
MEMORY {
    FLASH : ORIGIN = 0x00000000, LENGTH = 256K
    /* An update writes here. The image has nothing in it. */
    PACK : ORIGIN = 0x00100000, LENGTH = 64K
    RAM : ORIGIN = 0x20000000, LENGTH = 8K
}

LANGUAGE_PACK = ORIGIN(PACK);
