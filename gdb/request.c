#include "request.h"

#include "base/bytes.h"

bool request_text(struct request *request, const char *text)
{
    size_t size = strlen(text);
    if (size > (size_t)(request->end - request->next) || memcmp(request->next, text, size) != 0)
        return false;
    request->next += size;
    return true;
}

static int next_digit(const struct request *request)
{
    return request_ends(request) ? -1 : hex_value(*request->next);
}

bool request_number(struct request *request, uint64_t *number)
{
    const uint8_t *start = request->next;
    *number = 0;
    for (int digit; (digit = next_digit(request)) >= 0; request->next++) {
        if (*number >> 60)
            return false;
        *number = *number << 4 | (unsigned)digit;
    }
    return request->next > start;
}

bool request_pair(struct request *request, uint64_t *first, uint64_t *second)
{
    return request_number(request, first) && request_text(request, ",") &&
           request_number(request, second);
}

bool request_hex(struct request *request, struct buffer *out)
{
    for (int high; (high = next_digit(request)) >= 0; request->next++) {
        request->next++;
        int low = next_digit(request);
        if (low < 0)
            return false;
        buffer_add_byte(out, (uint8_t)(high << 4 | low));
    }
    return true;
}

bool request_binary(struct request *request, struct buffer *out)
{
    while (!request_ends(request)) {
        bool is_escaped = request_text(request, "}");
        if (request_ends(request))
            return false;
        buffer_add_byte(out, (uint8_t)(*request->next++ ^ (is_escaped ? 0x20 : 0)));
    }
    return true;
}

struct request request_field(struct request *request, const char *separators)
{
    const uint8_t *start = request->next;
    while (!request_ends(request) && !(*request->next && strchr(separators, *request->next)))
        request->next++;
    return (struct request){start, request->next};
}

bool request_equals(struct request request, const char *text)
{
    return request_text(&request, text) && request_ends(&request);
}
