#include "net/peer.h"

#include <errno.h>
#include <linux/inet_diag.h>
#include <linux/netlink.h>
#include <linux/sock_diag.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <stdio.h>
#include <unistd.h>

#include "base/file.h"

union address {
    struct sockaddr any;
    struct sockaddr_in v4;
    struct sockaddr_in6 v6;
};

struct request {
    struct nlmsghdr header;
    struct inet_diag_req_v2 body;
};

/* The attributes that follow are cut off. */
struct reply {
    struct nlmsghdr header;
    union {
        struct inet_diag_msg found;
        struct nlmsgerr failure;
    };
};

static void put_address(const union address *address, __be32 *host, __be16 *port)
{
    if (address->any.sa_family == AF_INET6) {
        memcpy(host, &address->v6.sin6_addr, sizeof address->v6.sin6_addr);
        *port = address->v6.sin6_port;
    } else {
        *host = address->v4.sin_addr.s_addr;
        *port = address->v4.sin_port;
    }
}

/* The peer's socket has our two addresses the other way round. */
static int describe_peer(int socket, struct inet_diag_req_v2 *wanted)
{
    union address ours = {.v6 = {0}};
    union address theirs = {.v6 = {0}};
    if (getsockname(socket, &ours.any, &(socklen_t){sizeof ours}) != 0 ||
        getpeername(socket, &theirs.any, &(socklen_t){sizeof theirs}) != 0)
        return errno == ENOTCONN ? ENOENT : errno;
    *wanted = (struct inet_diag_req_v2){
        .sdiag_family = (uint8_t)ours.any.sa_family,
        .sdiag_protocol = IPPROTO_TCP,
        .id.idiag_cookie = {INET_DIAG_NOCOOKIE, INET_DIAG_NOCOOKIE},
    };
    put_address(&theirs, wanted->id.idiag_src, &wanted->id.idiag_sport);
    put_address(&ours, wanted->id.idiag_dst, &wanted->id.idiag_dport);
    return 0;
}

/* The kernel answers before send() returns, so this never waits. */
static int ask_kernel(int kernel, const struct request *request, uid_t *user)
{
    struct reply reply = {0};
    if (send(kernel, request, sizeof *request, 0) < 0 || recv(kernel, &reply, sizeof reply, 0) < 0)
        return errno;
    if (reply.header.nlmsg_type == NLMSG_ERROR)
        return -reply.failure.error;
    /* A closed socket seems to be root's. For one that is gone, Linux may give a listener. */
    *user = reply.found.idiag_uid;
    return reply.found.idiag_inode && reply.found.idiag_state != TCP_LISTEN ? 0 : ENOENT;
}

/* An address as /proc/net/tcp6 spells it, or /proc/net/tcp if it has one word. */
static void add_address(struct buffer *out, const __be32 *host, size_t words, __be16 port)
{
    for (size_t i = 0; i < words; i++)
        buffer_printf(out, "%08X", host[i]);
    buffer_printf(out, ":%04X ", ntohs(port));
}

static int read_table(const struct inet_diag_req_v2 *wanted, uid_t *user)
{
    bool is_v6 = wanted->sdiag_family == AF_INET6;
    struct buffer table = {0};
    struct buffer key = {0};
    struct report ignored = {0};
    file_read(is_v6 ? "/proc/net/tcp6" : "/proc/net/tcp", &table, &ignored);
    add_address(&key, wanted->id.idiag_src, is_v6 ? 4 : 1, wanted->id.idiag_sport);
    add_address(&key, wanted->id.idiag_dst, is_v6 ? 4 : 1, wanted->id.idiag_dport);
    const char *row = strstr(buffer_text(&table), buffer_text(&key));
    char uid[sizeof "4294967295"];
    char inode[2];
    bool is_open = row && sscanf(row + key.size, "%*s %*s %*s %*s %10s %*s %1s", uid, inode) == 2 &&
                   *inode != '0';
    if (is_open)
        *user = (uid_t)strtoul(uid, NULL, 10);
    report_free(&ignored);
    buffer_free(&key);
    buffer_free(&table);
    return is_open ? 0 : ENOENT;
}

/* The table takes milliseconds to read, so it is only for qemu-user, which has no sock_diag. */
int peer_find_user(int connection, uid_t *user)
{
    struct request request = {.header = {sizeof request, SOCK_DIAG_BY_FAMILY, NLM_F_REQUEST, 0, 0}};
    int error = describe_peer(connection, &request.body);
    if (error)
        return error;
    int kernel = socket(AF_NETLINK, SOCK_DGRAM | SOCK_CLOEXEC | SOCK_NONBLOCK, NETLINK_SOCK_DIAG);
    if (kernel < 0)
        return read_table(&request.body, user);
    error = ask_kernel(kernel, &request, user);
    close(kernel);
    return error;
}
