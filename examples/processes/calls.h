/* The numbers of the system calls. */
enum {
    CALL_EXIT,
    CALL_TICKET, /* stores the next ticket at the address that it is given */
};
