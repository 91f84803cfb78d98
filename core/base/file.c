#include "base/file.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* Returns 0 or an errno. */
static int read_all(int descriptor, struct buffer *content)
{
    struct stat status;
    if (fstat(descriptor, &status) == 0 && (uint64_t)status.st_size > FILE_SIZE_LIMIT)
        return EFBIG;
    while (content->size <= FILE_SIZE_LIMIT) {
        uint8_t piece[64 * KIB];
        ssize_t count = read(descriptor, piece, sizeof piece);
        if (count > 0)
            buffer_add(content, piece, (size_t)count);
        else if (count == 0)
            return 0;
        else if (errno != EINTR)
            return errno;
    }
    return EFBIG;
}

bool file_read(const char *path, struct buffer *content, struct report *report)
{
    int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return report_error(report, path, "cannot open: %s", strerror(errno));
    int error = read_all(descriptor, content);
    close(descriptor);
    if (!error)
        return true;
    buffer_free(content);
    if (error == EFBIG)
        return report_error(report, path, "larger than the limit of %" PRIu64 " MiB",
                            FILE_SIZE_LIMIT / MIB);
    return report_error(report, path, "cannot read: %s", strerror(error));
}

int file_write_all(int descriptor, const void *bytes, size_t size)
{
    for (size_t done = 0; done < size;) {
        ssize_t count = write(descriptor, (const char *)bytes + done, size - done);
        if (count >= 0)
            done += (size_t)count;
        else if (errno == EAGAIN)
            poll(&(struct pollfd){.fd = descriptor, .events = POLLOUT}, 1, -1);
        else if (errno != EINTR)
            return errno;
    }
    return 0;
}

static int open_temporary(struct file_writer *writer, const struct stat *replaced)
{
    char *resolved = realpath(writer->path, NULL);
    writer->destination = resolved ? resolved : string_copy(writer->path);
    writer->temporary = string_format("%s.XXXXXX", writer->destination);
    int descriptor = mkostemp(writer->temporary, O_CLOEXEC);
    mode_t mask = umask(0);
    umask(mask);
    if (descriptor >= 0 && fchmod(descriptor, replaced ? replaced->st_mode & 0777 : 0666 & ~mask))
        writer->error = errno;
    return descriptor;
}

static bool finish(struct file_writer *writer, struct report *report)
{
    if (writer->error)
        report_error(report, writer->path, "cannot write: %s", strerror(writer->error));
    free(writer->path);
    free(writer->destination);
    free(writer->temporary);
    return !writer->error;
}

/* A name such as /dev/stdout may lead to a file that is open already and must not be replaced. */
static int standard_stream_of(const struct stat *file)
{
    for (int descriptor = STDOUT_FILENO; descriptor <= STDERR_FILENO; descriptor++) {
        struct stat stream;
        if (fstat(descriptor, &stream) == 0 && stream.st_dev == file->st_dev &&
            stream.st_ino == file->st_ino)
            return descriptor;
    }
    return -1;
}

bool file_writer_open(struct file_writer *writer, const char *path, struct report *report)
{
    *writer = (struct file_writer){.path = string_copy(path)};
    struct stat status;
    bool exists = stat(path, &status) == 0;
    int stream = exists ? standard_stream_of(&status) : -1;
    if (stream >= 0)
        writer->descriptor = fcntl(stream, F_DUPFD_CLOEXEC, 0);
    else if (exists && !S_ISREG(status.st_mode))
        writer->descriptor = open(path, O_WRONLY | O_CLOEXEC);
    else
        writer->descriptor = open_temporary(writer, exists ? &status : NULL);
    if (writer->descriptor >= 0)
        return true;
    writer->error = errno;
    finish(writer, report);
    return false;
}

bool file_writer_add(struct file_writer *writer, const void *bytes, size_t size)
{
    if (!writer->error)
        writer->error = file_write_all(writer->descriptor, bytes, size);
    return !writer->error;
}

bool file_writer_close(struct file_writer *writer, struct report *report)
{
    if (close(writer->descriptor) != 0 && !writer->error)
        writer->error = errno;
    if (writer->temporary && !writer->error && rename(writer->temporary, writer->destination) != 0)
        writer->error = errno;
    if (writer->temporary && writer->error)
        unlink(writer->temporary);
    return finish(writer, report);
}

bool file_write(const char *path, const void *bytes, size_t size, struct report *report)
{
    struct file_writer writer;
    if (!file_writer_open(&writer, path, report))
        return false;
    file_writer_add(&writer, bytes, size);
    return file_writer_close(&writer, report);
}

const char *path_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

char *path_directory(const char *path)
{
    char *directory = string_format("%.*s.", (int)(path_name(path) - path), path);
    char *resolved = realpath(directory, NULL);
    if (!resolved)
        return directory;
    free(directory);
    return resolved;
}

bool path_has_extension(const char *path, const char *extension)
{
    const char *dot = strrchr(path_name(path), '.');
    return dot && strcasecmp(dot + 1, extension) == 0;
}
