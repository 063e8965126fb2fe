/* The first instructions of every program, and the way into a system call. */

    .text
    .globl _start
/* The stack pointer is at the count of the arguments, and their addresses follow it. Variables are zero already. */
_start:
    .option push
    .option norelax
    la gp, __global_pointer$
    .option pop
    la tp, __tls_base
    lw a0, 0(sp)
    addi a1, sp, 4
    la sp, __stack
    tail __fb_start

    .globl __fb_call
__fb_call:
    mv a7, a5
    ecall
    ret
