/* Lays a program out in the 16 MB of RAM. The stack comes first, so that an overflow leaves RAM and is caught. */
ENTRY(_start)

PHDRS
{
    stack PT_LOAD FLAGS(6);
    text PT_LOAD FLAGS(5);
    data PT_LOAD FLAGS(6);
    tls PT_TLS;
}

SECTIONS
{
    . = 0x80000000;
    .stack (NOLOAD) : { . += 1M; __stack = .; } :stack

    .text : { *(.text .text.*) } :text

    /* Constants can be written, since old programs change their string literals. */
    .data ALIGN(4096) : {
        *(.rodata .rodata.* .data .data.* .got .got.*)
        . = ALIGN(4);
        __preinit_array_start = .; KEEP(*(.preinit_array)) __preinit_array_end = .;
        __init_array_start = .; KEEP(*(SORT_BY_INIT_PRIORITY(.init_array.*) .init_array)) __init_array_end = .;
        __fini_array_start = .; KEEP(*(SORT_BY_INIT_PRIORITY(.fini_array.*) .fini_array)) __fini_array_end = .;
        __global_pointer$ = . + 0x800;
        *(.srodata .srodata.* .sdata .sdata.*)
    } :data

    /* There is one thread, so its variables, such as errno, are used where they lie. */
    .tdata ALIGN(16) : { __tls_base = .; *(.tdata .tdata.*) LONG(0) } :data :tls
    .tbss : { *(.tbss .tbss.* .tcommon) } :data :tls
    .bss (NOLOAD) : {
        . += SIZEOF(.tbss) + ALIGNOF(.tbss);
        *(.sbss .sbss.* .bss .bss.* COMMON)
        . = ALIGN(16);
        __heap_start = .;
        /* The last 64 KB hold the arguments. */
        . = MAX(., ABSOLUTE(0x80FF0000));
        __heap_end = .;
    } :data
    ASSERT(__heap_start <= 0x80FF0000, "the program and its variables do not fit in the 16 MB of RAM")

    .flyback.setup 0 (INFO) : { KEEP(*(.flyback.setup)) }
    /DISCARD/ : { *(.eh_frame .eh_frame.* .note .note.*) }
}
