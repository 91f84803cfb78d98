/*
 * A debugger's side of a conversation. The first byte picks a program, and each line after it is a
 * packet, which gets its framing here so that the fuzzer need not guess checksums. A line that
 * begins with % is a monitor command, and one that begins with a tab is sent as it is.
 */
#include "base/bytes.h"
#include "packet.h"
#include "session.h"
#include "support.h"

enum {
    INSTRUCTION_LIMIT = 3000,
    PATIENCE = 40,          /* turns of work, before an interrupt */
    LONG_PATIENCE = 100000, /* and after it */
};

static void send_line(struct session *session, struct fuzz_input line)
{
    struct buffer payload = {0};
    struct buffer bytes = {0};
    uint8_t first = line.size ? line.bytes[0] : 0;
    if (first == '%') {
        buffer_add_text(&payload, "qRcmd,");
        buffer_add_hex(&payload, line.bytes + 1, line.size - 1);
    } else {
        buffer_add(&payload, line.bytes, line.size);
    }
    if (first == '\t')
        buffer_add(&bytes, line.bytes + 1, line.size - 1);
    else
        packet_write(&bytes, (const uint8_t *)buffer_text(&payload), payload.size);
    session_receive(session, bytes.bytes, bytes.size);
    buffer_free(&payload);
    buffer_free(&bytes);
}

/* Whatever was asked, all that comes back is acknowledgements and sound packets. */
static void take_output(struct session *session)
{
    struct buffer *output = session_output(session);
    const uint8_t *at = (const uint8_t *)buffer_text(output);
    for (const uint8_t *end = at + output->size; at < end; at++) {
        if (*at == '+' || *at == '-')
            continue;
        REQUIRE(*at == '$');
        int sum = 0;
        for (at++; at < end && *at != '#'; at++) {
            REQUIRE(*at != '$');
            sum += *at;
        }
        REQUIRE(end - at >= 3 && 16 * hex_value(at[1]) + hex_value(at[2]) == sum % 256);
        at += 2;
    }
    buffer_truncate(output, 0);
}

/* Returns false once the session is over. An interrupt must end any request. */
static bool settle(struct session *session)
{
    for (unsigned turn = 1; turn < LONG_PATIENCE; turn++) {
        enum session_need need = session_work(session, true);
        take_output(session);
        if (need == SESSION_NEEDS_REQUEST || need == SESSION_NEEDS_CLOSING)
            return need == SESSION_NEEDS_REQUEST;
        /* Raw bytes may have left a packet open, within which an interrupt is only data. */
        if (session_is_running(session) && turn % PATIENCE == 0)
            session_receive(session, (const uint8_t *)"#00\003", 4);
    }
    fuzz_fail("an end to the request", __FILE__, __LINE__);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct fuzz_input input = {data, size};
    struct fake_host fake;
    fuzz_equip(&fake);
    struct target_options options = {.history_size = MIB, .instruction_limit = INSTRUCTION_LIMIT};
    struct target *target = fuzz_target(fuzz_program(input_number(&input, 1)), options, &fake);
    struct session *session = session_create(target);
    do
        send_line(session, input_line(&input));
    while (settle(session) && input.size);
    session_destroy(session);
    target_destroy(target);
    fake_host_free(&fake);
    return 0;
}
