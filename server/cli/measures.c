#include "cli/measures.h"

#include "base/file.h"
#include "queries/callgrind.h"

static bool wants_profile(const struct options *options)
{
    return options->profile || options->timeline;
}

void measures_check_files(const struct options *options, struct report *report)
{
    const char *paths[] = {options->coverage, options->profile, options->timeline};
    for (size_t i = 0; i < COUNT_OF(paths); i++) {
        if (paths[i])
            file_check_writable(paths[i], report);
    }
}

void measures_init(struct measures *measures, const struct options *options, struct image *image)
{
    *measures = (struct measures){.options = options};
    if (options->coverage)
        coverage_init(&measures->coverage, image);
    if (wants_profile(options))
        profile_init(&measures->profile, image);
    measures->profile.timeline = options->timeline ? &measures->timeline : NULL;
}

void measures_free(struct measures *measures)
{
    coverage_free(&measures->coverage);
    profile_free(&measures->profile);
    timeline_free(&measures->timeline);
}

void measures_attach(struct measures *measures, struct probes *probes, const char *name)
{
    if (measures->options->coverage)
        coverage_attach(&measures->coverage, probes);
    if (wants_profile(measures->options)) {
        profile_end_run(&measures->profile);
        timeline_begin_run(&measures->timeline, name, measures->profile.now);
        profile_attach(&measures->profile, probes);
    }
}

static void write_text(const char *path, struct buffer *text, struct report *report)
{
    file_write(path, text->bytes, text->size, report);
    buffer_free(text);
}

void measures_write(struct measures *measures, struct report *report)
{
    const struct options *options = measures->options;
    struct buffer text = {0};
    profile_end_run(&measures->profile);
    if (options->coverage)
        coverage_write(&measures->coverage, options->coverage, report);
    if (options->profile) {
        callgrind_format(&measures->profile, &text);
        write_text(options->profile, &text, report);
    }
    if (options->timeline) {
        timeline_format(&measures->timeline, &measures->profile.counts, &text);
        write_text(options->timeline, &text, report);
    }
}
