/*
 * The aliases, intrinsics, macros and default operands that every program has, in the language
 * itself. Only here may a name be used with several numbers of parameters, and only here is there
 * `alias`: a macro whose instructions can each take its condition, as none upsets it for the next.
 */
#include "wgc/asm/assembler.h"

static const struct {
    const char *heading;
    const char *body;
} built_in[] = {
    {"alias push(v)", "set %P v"},
    {"alias pop(d)", "set d %P"},
    {"alias peek(d)", "set d [SV]"},
    {"alias drop", "set [zero] %P"},
    {"alias dup", "set %P [SV]"},
    {"alias over", "set %P [PSV]"},
    {"alias hpush(v)", "set %H v"},
    {"alias hpush", "set %H %P"},
    {"alias hpop(d)", "set d %H"},
    {"alias hpop", "set %P %H"},
    {"alias hpeek(d)", "set d [HSV]"},
    {"alias hpeek", "set %P [HSV]"},
    {"alias hdrop", "set [zero] %H"},
    {"alias swap", "swap [SV] [PSV]"},
    {"alias rot31", "rot 3 1"},
    {"alias rot32", "rot 3 2"},
    {"alias reverse(n)", "rev n"},
    {"alias dereference", "dereference %P 1"},
    {"alias dereference(p)", "dereference p 1"},
    {"alias interleave", "mingle"},
    {"alias interleave(a)", "mingle a"},
    {"alias interleave(a b)", "mingle a b"},
    {"alias reset_cc", "xchg_cc [zero] %P"},
    {"alias reset_cc(v)", "xchg_cc [zero] v"},

    {"alias jmp", "jmp [jump]"},
    {"alias reljmp", "reljmp [jump]"},
    {"alias transfer(to)", "set [jump] to \n transfer"},
    {"alias trap(number)", "set [jump] number \n trap"},
    {"alias systransfer(call)", "set [jump] call \n systransfer"},
    {"alias syscall(call)", "systransfer call"},
    {"alias err", "systransfer @shutdown"},
    {"alias int_us", "int_us %P"},
    {"alias int_us(time)", "int_us time @__timer_fired__"},
    {"alias int_c", "int_c %P"},
    {"alias int_c(count)", "int_c count @__ccnt_fired__"},
    {"alias wait_us", "wait_us %P"},
    {"alias wait_us(time)", "int_us time @__resume_exec__ \n halt"},

    {"macro adjust(r n)", "push r \n add n \n pop r"},
    {"macro reserve", "reserve %P"},
    {"macro reserve(count)", "hpush count \n swap [counter] [HSV] \n hpush [SP]+1 \n"
                             "mpush [counter] \n mset %H 0 \n hpop [counter]"},
    {"macro hreserve", "hreserve %P"},
    {"macro hreserve(count)", "push count \n swap [counter] [SV] \n"
                              "mhpush [counter] \n mset [HSP] 0 \n pop [counter]"},
    {"macro movesh(count)", "set *@__move__ count \n swap [counter] *@__move__ \n"
                            "mhpush [counter] \n mpop [counter] \n mcpy [HSP] [SP]+1 \n"
                            "set [counter] *@__move__"},
    {"macro movehs(count)", "set *@__move__ count \n swap [counter] *@__move__ \n"
                            "set *@__move__+1 [SP]+1 \n mpush [counter] \n"
                            "mcpy *@__move__+1 [HSP] \n mhpop [counter] \n"
                            "set [counter] *@__move__"},
    {"macro f_condition", "pushbool"},
};

static void write_prelude(struct buffer *text)
{
    for (size_t i = 0; i < COUNT_OF(built_in); i++)
        buffer_printf(text, "%s\n%s\nend\n", built_in[i].heading, built_in[i].body);
    /* `select [flag]` would be shorter, but would change the flags that it is asked about. */
    for (enum wgc_flag flag = WGC_FLAG_CONDITION; flag <= WGC_FLAG_RANGE; flag++)
        buffer_printf(text, "macro f_%s\npush 0\ncond %d set [SV] 1\nend\n", wgc_flag_names[flag],
                      (int)flag);
}

void wgc_read_prelude(struct wgc_assembler *assembler)
{
    if (!assembler->prelude.text.size)
        write_prelude(&assembler->prelude.text);
    assembler->lexer = asm_lexer_start(&wgc_syntax, &assembler->prelude, assembler->report);
    while (assembler->lexer.token.kind != ASM_END && wgc_read_macro(assembler, true))
        asm_take(&assembler->lexer);
}
