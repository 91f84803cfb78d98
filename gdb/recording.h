/* A session's part in recordings: opening the served one, and handing out the run so far. */
#pragma once

#include "protocol.h"

/* A client reads the recording as a file of this name, which is on no disk. */
#define RECORDING_FILE "/whydbg/recording"

/* For a new session. If a recording is still being opened, the first request waits for that. */
void recording_await_opening(struct session *session);

/* Adds the file, which has no source text. Returns false if the run passes a recording's limits. */
bool recording_export(struct session *session, struct buffer *out);
