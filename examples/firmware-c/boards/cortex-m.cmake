# What the Arm boards share. Each sets CPU, RUST_TARGET and MACHINE first.
set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
set(CMAKE_C_COMPILER arm-none-eabi-gcc)
set(CMAKE_C_FLAGS_INIT "-mthumb ${CPU} --specs=nano.specs --specs=rdimon.specs")
set(CMAKE_EXE_LINKER_FLAGS_INIT "-T\"${CMAKE_CURRENT_LIST_DIR}/cortex-m.ld\" -Wl,--gc-sections,--fatal-warnings")
set(BOARD_SOURCES "${CMAKE_CURRENT_LIST_DIR}/cortex-m.c")
set(EMULATOR qemu-system-arm -M ${MACHINE})
