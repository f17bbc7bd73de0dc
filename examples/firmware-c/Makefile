# make libraries      writes lib/ for every board, and source/. Only this needs Rust: a project checks them in.
# make BOARD=m0       builds the image for m0, m3, m4f, riscv or host
# make BOARD=m0 run   runs it, under QEMU unless it is for the host
# make FORM=source    compiles the plain C in source/, in place of linking an archive
# make run-host       the same as BOARD=host run

BOARD ?= m3
BUILD ?= target
FORM ?= archive
# The command, built from this repository. With one installed: make PRECOLLATE=precollate
PRECOLLATE ?= $(BUILD)/cargo/debug/precollate
BUILD_COMMAND = $(if $(filter $(BUILD)/cargo/%,$(PRECOLLATE)),\
	cargo build --manifest-path ../../cli/Cargo.toml --target-dir $(BUILD)/cargo)

COLLATIONS = --locale sv --name swedish --also czech=cs --keep '[\u0000-\u017F]' --optimize-for-size

# Each board's Rust target, compiler and emulator.
TARGET_m0 = thumbv6m-none-eabi
TARGET_m3 = thumbv7m-none-eabi
TARGET_m4f = thumbv7em-none-eabihf
TARGET_riscv = riscv32imc-unknown-none-elf
TARGET_host = host

ARM = arm-none-eabi-gcc -mthumb --specs=nano.specs --specs=rdimon.specs \
	boards/cortex-m.c -Tboards/cortex-m.ld -Wl,--gc-sections,--fatal-warnings
CC_m0 = $(ARM) -mcpu=cortex-m0
CC_m3 = $(ARM) -mcpu=cortex-m3
CC_m4f = $(ARM) -mcpu=cortex-m4 -mfloat-abi=hard -mfpu=fpv4-sp-d16
CC_riscv = riscv64-unknown-elf-gcc -march=rv32imac -mabi=ilp32 --specs=picolibc.specs \
	--oslib=semihost --crt0=semihost -Tboards/riscv.ld -Wl,--gc-sections
CC_host = $(CC)

CONSOLE = -display none -monitor none -serial none -chardev stdio,id=console \
	-semihosting-config enable=on,target=native,chardev=console
RUN_m0 = qemu-system-arm -M microbit $(CONSOLE) -kernel
RUN_m3 = qemu-system-arm -M mps2-an385 $(CONSOLE) -kernel
RUN_m4f = qemu-system-arm -M mps2-an386 $(CONSOLE) -kernel
RUN_riscv = qemu-system-riscv32 -M virt -bios none $(CONSOLE) -kernel

BOARDS = m0 m3 m4f riscv host
LIB = lib/$(or $(TARGET_$(BOARD)),$(error BOARD must be one of $(BOARDS)))
CODE_archive = $(LIB)/libcollations.a
CODE_source = source/collations.c
CODE = $(or $(CODE_$(FORM)),$(error FORM must be archive or source))
IMAGE = $(BUILD)/$(BOARD)/contacts$(if $(filter source,$(FORM)),-source)

all: $(IMAGE)

run: $(IMAGE)
	$(RUN_$(BOARD)) $<

host:
	$(MAKE) --no-print-directory BOARD=host

run-host:
	$(MAKE) --no-print-directory BOARD=host run

$(IMAGE): contacts.c $(CODE) Makefile $(wildcard boards/*)
	mkdir -p $(@D)
	$(CC_$(BOARD)) -std=c99 -Wall -Wextra -pedantic -Werror -Os -ffunction-sections -fdata-sections \
		-I$(dir $(CODE)) $< $(CODE) -o $@

libraries:
	$(MAKE) --always-make $(CODE_source) $(foreach board,$(BOARDS),lib/$(TARGET_$(board))/libcollations.a)

# These have no prerequisites, so that the dates of a fresh checkout never call for Rust. Each
# writes collations.h too.
$(CODE_source):
	$(BUILD_COMMAND)
	mkdir -p $(@D)
	$(PRECOLLATE) generate $(COLLATIONS) --c-source -o $(@D)/collations.h

lib/host/libcollations.a:
	$(BUILD_COMMAND)
	mkdir -p $(@D)
	$(PRECOLLATE) generate $(COLLATIONS) --c -o $(@D)/collations.h

lib/%/libcollations.a:
	$(BUILD_COMMAND)
	mkdir -p $(@D)
	../with-target $* $(PRECOLLATE) generate $(COLLATIONS) --c --target $* -o $(@D)/collations.h

clean:
	rm -rf $(BUILD)

.PHONY: all run host run-host libraries clean
