#include "base/file.h"

#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <limits.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    LINK_LIMIT = 40, /* as in Linux */
    PRIVATE_MODE = S_IRUSR | S_IWUSR,
};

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

/* A string to free. Unlike realpath(), this follows a link to a file that does not exist yet. */
static char *follow_links(const char *path)
{
    char *file = string_copy(path);
    char target[PATH_MAX];
    ssize_t length;
    for (int left = LINK_LIMIT; left && (length = readlink(file, target, sizeof target)) > 0;
         left--) {
        int kept = target[0] == '/' ? 0 : (int)(path_name(file) - file);
        char *next = string_format("%.*s%.*s", kept, file, (int)length, target);
        free(file);
        file = next;
    }
    return file;
}

/* Only root can keep another user's ownership. A group that cannot be kept passes on no rights. */
static mode_t inherit_access(int descriptor, const struct stat *replaced)
{
    if (!replaced) {
        mode_t mask = umask(0);
        umask(mask);
        return DEFFILEMODE & ~mask;
    }
    bool keeps_group = fchown(descriptor, replaced->st_uid, replaced->st_gid) == 0 ||
                       fchown(descriptor, (uid_t)-1, replaced->st_gid) == 0;
    return replaced->st_mode & (keeps_group ? ACCESSPERMS : S_IRWXU | S_IRWXO);
}

/* The temporary name is a short one, since the real name may be as long as names can be. */
static int open_temporary(struct file_writer *writer, const struct stat *replaced)
{
    char *destination = writer->destination = follow_links(writer->path);
    writer->temporary = string_format("%.*s.whydbg-XXXXXX",
                                      (int)(path_name(destination) - destination), destination);
    int descriptor = mkostemp(writer->temporary, O_CLOEXEC); /* which makes it private */
    if (descriptor >= 0 && !writer->is_private &&
        fchmod(descriptor, inherit_access(descriptor, replaced)) != 0)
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

/* A file with no name left can be reached through /dev/fd, but not replaced. */
static bool is_replaceable(const struct stat *file)
{
    return S_ISREG(file->st_mode) && file->st_nlink && standard_stream_of(file) < 0;
}

char *file_destination(const char *path)
{
    struct stat status;
    if (stat(path, &status) == 0 ? !is_replaceable(&status) : errno != ENOENT)
        return NULL;
    char *file = follow_links(path);
    char *directory = path_directory(file);
    char *destination = string_format("%s/%s", directory, path_name(file));
    free(directory);
    free(file);
    return destination;
}

static int open_output(struct file_writer *writer)
{
    struct stat status;
    if (stat(writer->path, &status) != 0)
        return errno == ENOENT ? open_temporary(writer, NULL) : -1;
    if (is_replaceable(&status)) /* rename() asks only for the right to write the folder */
        return eaccess(writer->path, W_OK) == 0 ? open_temporary(writer, &status) : -1;
    int stream = standard_stream_of(&status);
    return stream >= 0 ? fcntl(stream, F_DUPFD_CLOEXEC, 0)
                       : open(writer->path, O_WRONLY | O_TRUNC | O_CLOEXEC);
}

static bool open_writer(struct file_writer *writer, const char *path, bool is_private,
                        struct report *report)
{
    *writer = (struct file_writer){.path = string_copy(path), .is_private = is_private};
    writer->descriptor = open_output(writer);
    if (writer->descriptor >= 0)
        return true;
    writer->error = errno;
    finish(writer, report);
    return false;
}

bool file_writer_open(struct file_writer *writer, const char *path, struct report *report)
{
    return open_writer(writer, path, true, report);
}

bool file_writer_add(struct file_writer *writer, const void *bytes, size_t size)
{
    if (!writer->error)
        writer->error = file_write_all(writer->descriptor, bytes, size);
    return !writer->error;
}

bool file_writer_close(struct file_writer *writer, struct report *report)
{
    /* Otherwise the new name could reach the disk before the bytes. EINVAL means no support. */
    if (writer->temporary && !writer->error && fsync(writer->descriptor) != 0 && errno != EINVAL)
        writer->error = errno;
    if (close(writer->descriptor) != 0 && !writer->error)
        writer->error = errno;
    if (writer->temporary && !writer->error && rename(writer->temporary, writer->destination) != 0)
        writer->error = errno;
    if (writer->temporary && writer->error)
        unlink(writer->temporary);
    return finish(writer, report);
}

static bool write_whole(const char *path, const void *bytes, size_t size, bool is_private,
                        struct report *report)
{
    struct file_writer writer;
    if (!open_writer(&writer, path, is_private, report))
        return false;
    file_writer_add(&writer, bytes, size);
    return file_writer_close(&writer, report);
}

bool file_write(const char *path, const void *bytes, size_t size, struct report *report)
{
    return write_whole(path, bytes, size, false, report);
}

bool file_write_private(const char *path, const void *bytes, size_t size, struct report *report)
{
    return write_whole(path, bytes, size, true, report);
}

/* A file that was open before we started is as its opener chose. */
static bool make_private(int descriptor, const char *path)
{
    struct stat status;
    return fstat(descriptor, &status) == 0 &&
           (!is_replaceable(&status) || fnmatch("/dev/fd/*", path, 0) == 0 ||
            !(status.st_mode & (S_IRWXG | S_IRWXO)) || fchmod(descriptor, PRIVATE_MODE) == 0);
}

int file_open_log(const char *path, struct report *report)
{
    int descriptor = open(path, O_WRONLY | O_CREAT | O_APPEND, PRIVATE_MODE);
    if (descriptor < 0) {
        report_error(report, path, "cannot open: %s", strerror(errno));
    } else if (!make_private(descriptor, path)) {
        report_error(report, path, "cannot keep other users from reading it: %s", strerror(errno));
        close(descriptor);
        return -1;
    }
    return descriptor;
}

/* A pipe or a device is not opened, since closing it again could end its reader. */
bool file_check_writable(const char *path, struct report *report)
{
    struct stat status;
    if (stat(path, &status) == 0 && !is_replaceable(&status) && !S_ISDIR(status.st_mode))
        return true;
    struct file_writer writer;
    if (!file_writer_open(&writer, path, report))
        return false;
    close(writer.descriptor);
    if (writer.temporary)
        unlink(writer.temporary);
    return finish(&writer, report);
}

bool file_make_folders(const char *folder, mode_t mode, struct report *report)
{
    char *path = string_format("%s/", folder);
    int error = 0;
    for (char *slash = path; (slash = strchr(slash + 1, '/'));) {
        *slash = '\0';
        error = mkdir(path, mode) == 0 || errno == EEXIST ? 0 : errno;
        *slash = '/';
    }
    free(path);
    return !error || report_error(report, folder, "cannot create: %s", strerror(error));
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
