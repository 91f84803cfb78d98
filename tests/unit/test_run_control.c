/*
 * Run control's decisions, from tables and with no debugger. Each dialogue is a list of packets,
 * with the stop reply that each must get.
 */
#include "base/bytes.h"
#include "protocol.h"
#include "support/rig.h"

/*
 * A line is a packet, and after ` -> ` its reply. With none given, the packet must not be refused.
 * A line that begins with % is a monitor command, and ^C is an interrupt. {NAME} is the value of a
 * symbol or a register, in hex. <NAME>, as a reply or after =, is the same as a register's bytes.
 *
 * A stop reply is given without its registers. Then comes the machine's pc, after `at` if it has
 * moved and after `still` if not, and then each of our notices in the console.
 */
struct dialogue {
    const char *name;
    const char *program;
    const char *lines[24];
};

/* The timer arrives with the instruction at `store`, which changes both halves of `word`. */
static const char busy[] = "#text\n%code\n%type main function\n"
                           "@main; %rit vectors; -1 -> $t0; 49 -> $t1; %time 1\n"
                           "@delay; $t1--; : delay if $t1\n"
                           "@before; $t1 -> $t1\n"
                           "@store; $t0 -> [word]\n"
                           "@same; $t0 -> [word]\n"
                           "@change; 7 -> $t2\n"
                           "@after; $t1 -> $t1\n"
                           "@end; <halt>\n"
                           "%type on_timer function\n@on_timer; $k0++\n@leave; : $e0\n"
                           "%type helper function\n@helper; 8 -> $t2; : $rt\n"
                           "%data\n@word; %8b 0\n"
                           "@vectors; %8b 0; %8b 0; %8b on_timer; %fill 232 0\n";

/* At `yield` task 1 switches to task 2, which stores to `word` and switches back. */
static const char tasks[] = "#text\n%code\n%type main function\n"
                            "@main; 0x10000 -> $sp; 0x20000 -> $k1; &second -> $k2\n"
                            ":: switch\n@back; $t1 -> $t1\n<halt>\n"
                            "%type second function\n"
                            "@second; 7 -> $t0; $t0 -> [word]\n@stored; :: switch; <halt>\n"
                            "%type switch function\n"
                            "@switch; $sp -> $k0; $k1 -> $sp; $k0 -> $k1\n"
                            "$rt -> $k0; $k2 -> $rt; $k0 -> $k2\n@yield; : $rt\n"
                            "%data\n@word; %8b 0\n";

static const char self_jump[] = "#text\n%code\n@main; : main\n";

/* `loop` runs its first instruction twice, and `escape` goes back to `main` as longjmp would. */
static const char calls[] = "#text\n%code\n%type main function\n"
                            "@main; 0x10000 -> $sp; 2 -> $a0\n@call; :: loop\n"
                            "@second; :: escape\n@unreached; $t1 -> $t1\n@landing; <halt>\n"
                            "%type loop function\n@loop; $a0--\n@again; : loop if $a0\n"
                            "@done; : $rt\n"
                            "%type escape function\n@escape; &landing -> $t0\n@jump; : $t0\n";

/* Its first page is mapped again 64 KiB higher, and `leap` jumps to that alias. */
static const char alias[] = "#text\n%code\n%type main function\n"
                            "@main; 0x20000 -> $t0; %setpt $t0; 5 -> $t2\n"
                            "@level; $t0 + 0x801 -> $t1; $t1 -> [$t0]; $t0 += 0x800\n"
                            "$t2--; : level if $t2\n"
                            "7 -> $t1; $t1 -> [$t0]; $t0 += 8; $t1 -> [$t0]\n"
                            "%page on; &high -> $t0; $t0 += 0x10000\n"
                            "@leap; : $t0\n@high; $t1 -> $t1\n@then; <halt>\n";

#define ABANDONED "a jump has left the call, which will not return"
#define SHOW "qXfer:threads:read::0,1000"
#define LIBRARIES "qXfer:libraries:read::0,1000"
#define LLDB "qHostInfo"
#define TIMER "caught interrupt 2 TIMER"
#define T2_CHANGED "$t2 changed from 0 to 0x7 at 0x{change} <main+72>: 7 -> $t2"
#define HALT "about to halt with status 0"

/* gdb calls `helper`, which returns to a trap byte on the stack, and then restores the machine. */
#define BEGIN_CALL \
    "M7001,1:cc", "M6ff0,8:0170000000000000", "P87=f06f000000000000", "P90=<helper>", "Z0,7001,1"
#define END_CALL(place) "c -> T05 swbreak at 7001", "z0,7001,1", "P90=<" place ">"

/* In the handler, the debugger reads the return address, and puts a breakpoint there. */
#define FINISH_HANDLER "mca11ca10ffffe0,8", "Z0,ca11ca29000001,1"

/* clang-format off */
/* NOLINTBEGIN(bugprone-suspicious-missing-comma): a line may be joined from macros */
static const struct dialogue dialogues[] = {
    {"a catch alone is a trap", busy,
     {"%catch TIMER", "c -> T05 at {on_timer} | " TIMER, "c -> W00"}},
    {"a catch that ends a step has no signal", busy,
     {"%goto 103", "%catch TIMER", "s -> T00 at {on_timer} | " TIMER}},
    {"a catch follows the watchpoint of its instruction", busy,
     {"%catch TIMER", "Z2,{word},8", "c -> T05 watch:{word} at {on_timer}",
      "c -> T05 still {on_timer} | " TIMER}},
    {"a catch follows the breakpoint at its handler", busy,
     {"%catch TIMER", "Z0,{on_timer},1", "c -> T05 swbreak at {on_timer}", "z0,{on_timer},1",
      "s -> T00 still {on_timer} | " TIMER, "Z0,{on_timer},1", "c -> W00"}},
    {"a catch is delivered though gdb seems to have shown the stop", busy,
     {"%catch TIMER", "Z0,{on_timer},1", "c -> T05 swbreak at {on_timer}", SHOW, "z0,{on_timer},1",
      "s -> T00 still {on_timer} | " TIMER}},
    {"a catch under a false condition has no signal", busy,
     {"%catch TIMER", "Z0,{on_timer},1;X3,220027", "c -> T00 at {on_timer} | " TIMER}},
    {"only the first of two watchpoints counts the breakpoint", busy,
     {"Z2,{word},4", "Z2,{word+4},4", "Z0,{on_timer},1", "c -> T05 watch:{word+4} at {on_timer}",
      "z0,{on_timer},1", "s -> T00 watch:{word} still {on_timer}"}},
    {"one reply serves a watchpoint and the larger one around it", busy,
     {"Z2,{word},8", "Z2,{word+4},4", "c -> T05 watch:{word+4} at {on_timer}",
      "c -> T05 watch:{word+4} at {change}"}},
    {"a store that changes nothing is not shown as a read", busy,
     {"%goto 106", "Z2,{word},8", "Z3,{word},8", "c -> W00"}},
    {"such a store still ends a step", busy,
     {"%goto 106", "Z2,{word},8", "Z3,{word},8", "s -> T05 at {change}"}},

    {"a jump that abandons the call that gdb waits for is a stop", calls,
     {SHOW, "%goto 8", "s -> T05 at {escape}", "m{unreached},1", "Z0,{unreached},1",
      "c -> T00 at {landing} | " ABANDONED}},
    {"it follows the breakpoint where it lands", calls,
     {SHOW, "%goto 9", SHOW, "m{unreached},1", "Z0,{unreached},1", "Z0,{landing},1",
      "c -> T05 swbreak at {landing}", "c -> T00 still {landing} | " ABANDONED}},
    {"it is no stop once the command is over", calls,
     {SHOW, "%goto 9", SHOW, "m{unreached},1", "Z0,{unreached},1", SHOW, "c -> W00"}},
    {"the step from an entry that gdb ran back to reaches the call", calls,
     {SHOW, "%goto 7", SHOW, "m{loop},1", "Z0,{loop},1", "bc -> T05 swbreak at {loop}",
      "z0,{loop},1", "bs -> T05 at {call}"}},
    {"that step heeds other breakpoints", calls,
     {SHOW, "%goto 7", SHOW, "m{loop},1", "Z0,{loop},1", "bc -> T05 swbreak at {loop}",
      "z0,{loop},1", "Z0,{again},1", "bs -> T05 swbreak at {again}"}},
    {"gdb's breakpoint at a free entry is reported at the call", calls,
     {SHOW, "%goto 7", SHOW, "qwhydbg.leave:1,1,{loop}", "m{loop},1", "Z0,{loop},1",
      "bc -> T05 swbreak at {loop}", "z0,{loop},1", "bs -> T05 at {call}"}},
    {"a step-over at the entry is one step", calls,
     {SHOW, "%goto 7", SHOW, "m{loop},1", "Z0,{loop},1", "bc -> T05 swbreak at {loop}",
      "z0,{loop},1", "Hc1", "bs -> T05 at {again}"}},
    {"nothing runs to a prologue's end that the call has landed past", calls,
     {SHOW, "%goto 3", "s -> T05 at {again}", "m{loop},1", "Z0,{loop},1",
      "c -> T00 still {again} | the call has landed in the middle of a function"}},

    {"a hit goes with its probe", busy,
     {"%catch TIMER", "Z2,{word},8", "c -> T05 watch:{word} at {on_timer}", "%catch none",
      "z2,{word},8", "c -> W00"}},
    {"a hit outlasts gdb's taking its watchpoint out at a stop", busy,
     {"Z2,{word},4", "Z2,{word+4},4", "c -> T05 watch:{word+4} at {on_timer}", SHOW, "z2,{word},4",
      "Z2,{word},4", "c -> T05 watch:{word} still {on_timer}"}},
    {"a hit goes when the resume turns round", busy,
     {"%catch TIMER", "Z2,{word},8", "c -> T05 watch:{word} at {on_timer}", "z2,{word},8",
      "bc -> T05 replaylog:begin at {main}"}},
    {"a hit goes when a monitor command moves the machine", busy,
     {"%catch TIMER", "Z2,{word},8", "c -> T05 watch:{word} at {on_timer}", "z2,{word},8",
      "%goto 106", "c -> W00"}},
    {"what has happened is reported after a jump, and so is the breakpoint there", busy,
     {"%catch TIMER", "Z2,{word},8", "c -> T05 watch:{word} at {on_timer}", "Z0,{leave},1",
      "P90=<leave>", "c -> T05 swbreak still {leave}", "c -> T00 still {leave} | " TIMER}},
    {"a hit waits for a call from gdb", busy,
     {"%catch TIMER", "Z2,{word},8", "c -> T05 watch:{word} at {on_timer}", "z2,{word},8",
      BEGIN_CALL, END_CALL("on_timer"), "c -> T05 still {on_timer} | " TIMER}},
    {"a hit outlasts a monitor command that raises an interrupt", busy,
     {"%watch t2", "Z0,{after},1", "c -> T05 swbreak at {after}", "z0,{after},1", "%raise TIMER",
      "c -> T05 still {on_timer} | " T2_CHANGED}},
    {"a watchpoint's hit is reported within a call that has stopped", busy,
     {"Z2,{word},4", "Z2,{word+4},4", "c -> T05 watch:{word+4} at {on_timer}", "Z0,{helper},1",
      BEGIN_CALL, "c -> T05 swbreak still {helper}", "z0,{helper},1",
      "s -> T00 watch:{word} still {helper}", END_CALL("on_timer")}},
    {"a register watch ignores a call from gdb", busy,
     {SHOW, "%goto 106", "%watch t2 == 8", BEGIN_CALL, END_CALL("same"), "c -> W00"}},
    {"a value that changed behind gdb's back is reported in either direction", busy,
     {SHOW, "Z2,{word},4", "Z2,{word+4},4", "s -> T05 at {main+8}", "%goto 108",
      "c -> T05 watch:{word+4} still {after}", "bc -> T00 watch:{word} still {after}"}},

    {"a register's change follows the breakpoint after it", busy,
     {"%watch t2", "Z0,{after},1", "c -> T05 swbreak at {after}",
      "c -> T00 still {after} | " T2_CHANGED, "c -> W00"}},
    {"two watches of one register give one notice", busy,
     {"%watch t2", "%watch t2 == 7", "c -> T05 at {after} | " T2_CHANGED}},
    {"a caught halt follows its breakpoint, once", busy,
     {"%catch halt", "Z0,{end},1", "c -> T05 swbreak at {end}", SHOW, "z0,{end},1",
      "s -> T00 still {end} | " HALT, SHOW, "s -> W00"}},
    {"a jump to a breakpoint that was shown hits it again", busy,
     {"Z0,{after},1", "c -> T05 swbreak at {after}", SHOW, "c -> T05 swbreak still {after}"}},

    {"going back meets the catch and then the store", busy,
     {"%goto 106", "%catch TIMER", "Z2,{word},8", "bc -> T05 at {on_timer} | " TIMER,
      "bc -> T05 watch:{word} at {store}"}},
    {"going back finds a breakpoint and a catch at one place", busy,
     {"%goto 106", "%catch TIMER", "Z0,{on_timer},1", "bc -> T05 swbreak at {on_timer}",
      "bs -> T00 still {on_timer} | " TIMER, "bc -> T05 replaylog:begin at {main}"}},
    {"going back leaves its breakpoint behind, whatever is pending", busy,
     {SHOW, "%goto 108", "Z0,{after},1", "Z2,{word},8", "bc -> T00 watch:{word} still {after}",
      "bc -> T05 watch:{word} at {same}"}},
    {"a step back onto a catch reports it", busy,
     {"%goto 105", "%catch TIMER", "bs -> T00 at {on_timer} | " TIMER}},

    {"a trampoline's breakpoint is hit once, where the interrupted code goes on", busy,
     {"%goto 104", FINISH_HANDLER, "c -> T05 swbreak trampoline at {same}", SHOW, "c -> W00"}},
    {"a step's end hits a trampoline's breakpoint", busy,
     {"%goto 105", FINISH_HANDLER, "s -> T05 swbreak trampoline at {same}", "s -> T05 at {change}"}},
    {"a trampoline's breakpoint follows one at the true pc, which is hit once", busy,
     {"%goto 104", FINISH_HANDLER, "Z0,{same},1", "c -> T05 swbreak at {same}", "z0,{same},1",
      "s -> T05 swbreak trampoline still {same}", SHOW, "z0,ca11ca29000001,1", "Z0,{same},1",
      "c -> W00"}},
    {"a false condition does not hide a trampoline's breakpoint", busy,
     {"%goto 104", FINISH_HANDLER, "Z0,{same},1;X3,220027",
      "c -> T05 swbreak trampoline at {same}"}},
    {"a trampoline's hit goes with its breakpoint", busy,
     {"%goto 104", FINISH_HANDLER, "Z0,{same},1", "c -> T05 swbreak at {same}", SHOW,
      "z0,ca11ca29000001,1", "z0,{same},1", "s -> T05 at {change}"}},
    {"lldb hears of a trampoline's breakpoint before one at the true pc", busy,
     {LLDB, "Z0,{on_timer},1", "c -> T05 reason:breakpoint at {on_timer}", FINISH_HANDLER,
      "Z0,{same},1", "c -> T02 reason:signal \"returned to the interrupted code\" at {same}",
      "c -> T05 reason:breakpoint still {same}"}},

    {"an interrupt between two steps ends the second", busy,
     {"s -> T05 at {main+8}", "^C", "s -> T02 still {main+8}", "s -> T05 at {main+16}"}},
    {"such an interrupt does not end a search", busy,
     {"s -> T05 at {main+8}", "^C", "qSearch:memory:0;20000;none -> 0"}},
    {"an interrupt waits behind a pending hit", busy,
     {"Z2,{word},4", "Z2,{word+4},4", "c -> T05 watch:{word+4} at {on_timer}", "^C",
      "c -> T00 watch:{word} still {on_timer}", "c -> T02 still {on_timer}"}},

    {"a step-over ends in its own thread before another's hit", tasks,
     {"Z0,{yield},1", "Z2,{word},8", "c -> T05 swbreak thread 1 at {yield}", SHOW, "z0,{yield},1",
      "vCont;s:1 -> T05 thread 1 at {stored}", "vCont;c -> T05 watch:{word} thread 2 still {stored}"}},
    {"a locked step gives way to another thread's hit", tasks,
     {"Z0,{yield},1", "Z0,{stored},1", "c -> T05 swbreak thread 1 at {yield}", SHOW, "z0,{yield},1",
      "vCont;s:1 -> T05 thread 1 at {stored}", "vCont;s:1 -> T05 thread 1 pc+2 still {stored}",
      "vCont;s:1 -> T05 create thread 2 still {stored}",
      "vCont;c:2 -> T05 swbreak thread 2 still {stored}",
      "vCont;c:2 -> T05 thread 1 still {stored}"}},
    {"a step may be any action of vCont", tasks,
     {"vCont;c:2;s:1 -> T05 thread 1 at {main+8}", "vCont;c;s:1 -> W00"}},

    {"a library event only interrupts a resume", alias,
     {LIBRARIES, "c -> T05 library at {then+65536}", "c -> W00"}},
    {"a signal ends a step-over before its library event", alias,
     {LIBRARIES, "Z0,{leap},1", "c -> T05 swbreak at {leap}", SHOW, "z0,{leap},1",
      "vCont;s:1 -> T25 at {high+65536}", "vCont;S25:1 -> T05 library still {high+65536}",
      "vCont;s:1 -> T05 still {high+65536}"}},
    {"a step back has that signal only if gdb has a catchpoint", alias,
     {LIBRARIES, "%goto 37", "qwhydbg.catches:1", "Hc1", "bs -> T25 at {high+65536}",
      "bs -> T05 library still {high+65536}", "bs -> T05 still {high+65536}"}},
    {"without one its event comes at once", alias,
     {LIBRARIES, "%goto 37", "Hc1", "bs -> T05 library at {high+65536}"}},
    {"a step of all threads needs no such signal", alias,
     {LIBRARIES, "Z0,{leap},1", "c -> T05 swbreak at {leap}", SHOW, "qwhydbg.catches:1",
      "z0,{leap},1", "vCont;s:1;c -> T05 library at {high+65536}"}},

    {"lldb hears of a breakpoint, each watchpoint and a catch in turn", busy,
     {LLDB, "%catch TIMER", "Z2,{word},4", "Z2,{word+4},4", "Z0,{on_timer},1",
      "c -> T05 reason:breakpoint at {on_timer}", "c -> T05 watch:{word} still {on_timer}",
      "c -> T05 watch:{word+4} still {on_timer}",
      "c -> T05 reason:exception \"" TIMER "\" still {on_timer} | " TIMER}},
    {"lldb repeats a step that came back to its breakpoint, and the hit waits", self_jump,
     {LLDB, "Z0,{main},1", "c -> T05 reason:breakpoint still {main}", "z0,{main},1",
      "vCont;s:1 -> T05 reason:trace pc+2 at {main}", "Z0,{main},1", "jThreadsInfo",
      "c -> T02 reason:signal \"instruction step; it has hit a breakpoint\" still {main}",
      "jThreadsInfo", "c -> T05 reason:breakpoint still {main}"}},
    {"lldb's first resume after a monitor command runs nothing", busy,
     {LLDB, "%goto 106", "c -> T05 reason:exception \"moved by a monitor command\" still {same}",
      "c -> W00"}},
    {"lldb's step-over of a parked thread may follow a step of the running one", tasks,
     {LLDB, "Z0,{second+8},1", "c -> T05 reason:breakpoint thread 2 at {second+8}", "Z0,{back},1",
      "z0,{back},1", "vCont;s:2 -> T05 reason:trace thread 2 at {stored}",
      "vCont;s:1 -> T05 reason:trace thread 1 pc+2 still {stored}"}},
    {"lldb's step-over ends before another thread's hit", tasks,
     {LLDB, "Z0,{yield},1", "Z0,{stored},1", "c -> T05 reason:breakpoint thread 1 at {yield}",
      "z0,{yield},1", "vCont;s:1 -> T05 reason:trace thread 1 at {stored}", "Z0,{yield},1",
      "vCont;c -> T05 reason:breakpoint thread 2 still {stored}"}},
    {"lldb sees the running thread at the breakpoint where its step has ended", tasks,
     {LLDB, "Z0,{second+8},1", "c -> T05 reason:breakpoint thread 2 at {second+8}", "Z0,{back},1",
      "Z0,{stored},1", "z0,{second+8},1", "vCont;s:2 -> T05 reason:trace thread 2 at {stored}",
      "z0,{back},1", "vCont;s:1 -> T05 reason:trace thread 1 pc+2 still {stored}", "Z0,{back},1",
      "Hg2", "p90 -> <stored>"}},
    {"lldb does not see the running thread at a breakpoint whose hit is pending", tasks,
     {LLDB, "Z0,{yield},1", "Z0,{stored},1", "c -> T05 reason:breakpoint thread 1 at {yield}",
      "z0,{yield},1", "vCont;s:1 -> T05 reason:trace thread 1 at {stored}", "Z0,{yield},1",
      "Hg2", "p90 -> <stored+2>"}},
    {"lldb's second step-over keeps a breakpoint's hit until all threads resume", tasks,
     {LLDB, "Z0,{second+8},1", "c -> T05 reason:breakpoint thread 2 at {second+8}", "Z0,{back},1",
      "Z0,{stored},1", "z0,{back},1", "z0,{second+8},1",
      "vCont;s:1 -> T05 reason:trace thread 1 pc+2 still {second+8}", "Z0,{back},1",
      "vCont;s:2 -> T05 reason:trace thread 2 pc+2 at {stored}", "Z0,{second+8},1",
      "vCont;c -> T05 reason:breakpoint thread 2 still {stored}"}},
    {"lldb's second step-over keeps a watchpoint's hit until all threads resume", tasks,
     {LLDB, "Z0,{second+8},1", "c -> T05 reason:breakpoint thread 2 at {second+8}", "Z0,{back},1",
      "Z2,{word},8", "z0,{back},1", "z0,{second+8},1",
      "vCont;s:1 -> T05 reason:trace thread 1 pc+2 still {second+8}", "Z0,{back},1",
      "vCont;s:2 -> T05 reason:trace thread 2 at {stored}", "Z0,{second+8},1",
      "vCont;c -> T05 watch:{word} thread 2 still {stored}"}},
};
/* NOLINTEND(bugprone-suspicious-missing-comma) */
/* clang-format on */

struct talk {
    struct fake_host fake;
    struct target *target;
    struct session *session;
    struct buffer notices;
    struct buffer reply;
};

static void expand(struct talk *talk, const char *text, struct buffer *out)
{
    for (const char *start = text; *text; text++) {
        bool is_bytes = *text == '<' && (text == start || text[-1] == '=');
        if (*text != '{' && !is_bytes) {
            buffer_add_byte(out, (uint8_t)*text);
            continue;
        }
        char *name = string_copy_n(text + 1, strcspn(text + 1, "}>"));
        uint64_t value;
        assert_true(machine_parse_value(session_machine(talk->session), name, &value));
        buffer_printf(out, is_bytes ? "%016" PRIx64 : "%" PRIx64,
                      is_bytes ? __builtin_bswap64(value) : value);
        text += strlen(name) + 1;
        free(name);
    }
}

static bool keep_console(void *context, const struct buffer *text)
{
    struct talk *talk = context;
    for (const char *at = buffer_text(text); (at = strstr(at, "whydbg: "));) {
        at += strlen("whydbg: ");
        buffer_printf(&talk->notices, " | %.*s", (int)strcspn(at, "\n"), at);
    }
    return true;
}

static void keep_reply(void *context, char direction, const uint8_t *bytes, size_t size)
{
    struct talk *talk = context;
    buffer_truncate(&talk->reply, 0);
    if (direction == '<')
        buffer_add(&talk->reply, bytes, size);
}

static void send_packet(struct talk *talk, const char *text)
{
    struct buffer line = {0};
    struct buffer payload = {0};
    struct buffer bytes = {0};
    expand(talk, text, &line);
    buffer_add_text(&payload, *text == '%' ? "qRcmd," : buffer_text(&line));
    if (*text == '%')
        buffer_add_hex(&payload, line.bytes + 1, line.size - 1);
    uint8_t sum = 0;
    for (size_t i = 0; i < payload.size; i++)
        sum += payload.bytes[i];
    if (strcmp(text, "^C") == 0)
        buffer_add_byte(&bytes, 3);
    else
        buffer_printf(&bytes, "$%s#%02x", buffer_text(&payload), sum);
    buffer_truncate(&talk->notices, 0);
    session_receive(talk->session, bytes.bytes, bytes.size);
    while (session_work(talk->session, true) == SESSION_NEEDS_TIME)
        continue;
    buffer_free(&line);
    buffer_free(&payload);
    buffer_free(&bytes);
}

/* A pc that is not its thread's true one is given by its difference from that. */
static void summarize(struct talk *talk, uint64_t position_before, struct buffer *out)
{
    const struct machine *machine = session_machine(talk->session);
    const char *reply = buffer_text(&talk->reply);
    uint64_t pc = 0;
    buffer_add(out, reply, *reply == 'T' ? strlen("T05") : talk->reply.size);
    for (const char *at = reply + out->size; *reply == 'T' && *at; at += strcspn(at, ";") + 1) {
        int length = (int)strcspn(at, ";");
        struct request field = {(const uint8_t *)at, (const uint8_t *)at + length};
        struct buffer bytes = {0};
        uint64_t number;
        if (request_text(&field, "description:") && request_hex(&field, &bytes)) {
            buffer_printf(out, " \"%s\"", buffer_text(&bytes));
        } else if (request_text(&field, "thread:") && request_number(&field, &number)) {
            uint64_t true_pc = thread_pc(talk->session, threads_get(talk->session, number));
            if (machine->has_threads)
                buffer_printf(out, " thread %" PRIu64, number);
            if (trampolines_at(talk->session->trampolines, pc))
                buffer_add_text(out, " trampoline");
            else if (pc && pc != true_pc)
                buffer_printf(out, " pc+%" PRIu64, pc - true_pc);
        } else if (at[2] != ':') {
            buffer_printf(out, " %.*s", length - (at[length - 1] == ':'), at);
        } else if (!pc && request_number(&field, &number) && request_text(&field, ":") &&
                   request_hex(&field, &bytes)) {
            pc = load_little(bytes.bytes, bytes.size);
        }
        buffer_free(&bytes);
    }
    if (*reply == 'T')
        buffer_printf(out, " %s %" PRIx64 "%s",
                      machine->instructions == position_before ? "still" : "at", machine->pc,
                      buffer_text(&talk->notices));
}

static void check_line(struct talk *talk, const char *line)
{
    const char *arrow = strstr(line, " -> ");
    char *packet = string_copy_n(line, arrow ? (size_t)(arrow - line) : strlen(line));
    uint64_t position = session_machine(talk->session)->instructions;
    struct buffer expected = {0};
    struct buffer found = {0};
    send_packet(talk, packet);
    summarize(talk, position, &found);
    expand(talk, arrow ? arrow + strlen(" -> ") : "", &expected);
    if (arrow ? strcmp(buffer_text(&found), buffer_text(&expected)) != 0
              : *buffer_text(&found) == 'E')
        fail_msg("`%s`: expected `%s`, found `%s`", line, buffer_text(&expected),
                 buffer_text(&found));
    free(packet);
    buffer_free(&expected);
    buffer_free(&found);
}

static void hold_dialogue(void **state)
{
    const struct dialogue *dialogue = *state;
    struct talk talk = {0};
    struct report report = {0};
    struct target_options options = {.history_size = 16 * MIB,
                                     .instruction_limit = 1000,
                                     .has_threads = dialogue->program == tasks};
    struct image *image = image_from_text("test.wasm", dialogue->program, &report);
    if (!image)
        fail_msg("%s", buffer_text(&report.text));
    fake_host_init(&talk.fake);
    talk.target = target_create(image, &options, &talk.fake.host, &report);
    talk.session = session_create(talk.target);
    session_set_console(talk.session, keep_console, &talk);
    session_set_logger(talk.session, keep_reply, &talk);
    for (const char *const *line = dialogue->lines; *line; line++)
        check_line(&talk, *line);
    session_destroy(talk.session);
    target_destroy(talk.target);
    image_release(image);
    fake_host_free(&talk.fake);
    buffer_free(&talk.notices);
    buffer_free(&talk.reply);
    report_free(&report);
}

int main(void)
{
    struct CMUnitTest tests[COUNT_OF(dialogues)];
    for (size_t i = 0; i < COUNT_OF(dialogues); i++)
        tests[i] = (struct CMUnitTest){dialogues[i].name, hold_dialogue,
                                       .initial_state = (void *)&dialogues[i]};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
