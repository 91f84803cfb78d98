#include "runner.h"

/* The time that all busy stations share before the loop next looks at its sockets. */
#define ROUND_NANOSECONDS UINT64_C(1000000)

static void wake_owner(void *station)
{
    station_wake(station);
}

static void listen_to(struct channel *channel, struct station *station)
{
    channel->on_progress = station ? wake_owner : NULL;
    channel->owner = station;
}

static void listen_to_console(const struct world *world, struct station *station)
{
    if (!world->uses_console)
        return;
    listen_to(&world->service->output.channel, station);
    listen_to(&world->service->messages.channel, station);
}

struct station *station_create(struct service *service, struct image *image, bool is_paced,
                               struct report *report)
{
    struct station *station = allocate(1, sizeof *station);
    if (!world_open(&station->world, service, is_paced, report)) {
        free(station);
        return NULL;
    }
    station->turn = handle_create(UV_IDLE, station);
    uv_idle_init(&service->loop, station->turn);
    station->alarm = handle_create_timer(&service->loop, station);
    listen_to(&station->world.keyboard.inlet.channel, station);
    if (station->world.terminal)
        listen_to(&station->world.terminal->keys.channel, station);
    listen_to_console(&station->world, station);

    station->target = target_create(image, &service->options->target, &station->world.host, report);
    if (station->target)
        return station;
    station_destroy(station);
    return NULL;
}

static void on_turn(uv_idle_t *turn)
{
    station_work(turn->data);
}

static void set_busy(struct station *station, bool is_busy)
{
    bool was_busy = uv_is_active((uv_handle_t *)station->turn);
    station->world.service->busy_count += (unsigned)(is_busy - was_busy);
    if (is_busy)
        uv_idle_start(station->turn, on_turn);
    else
        uv_idle_stop(station->turn);
}

void station_destroy(struct station *station)
{
    if (!station)
        return;
    set_busy(station, false);
    handle_release(station->turn);
    handle_release(station->alarm);
    listen_to_console(&station->world, NULL);
    target_destroy(station->target);
    world_close(&station->world);
    free(station);
}

void station_wake(struct station *station)
{
    set_busy(station, true);
}

static void on_alarm(uv_timer_t *alarm)
{
    station_wake(alarm->data);
}

void station_work(struct station *station)
{
    struct world *world = &station->world;
    struct driver *driver = station->driver;
    uint64_t end = uv_hrtime() + ROUND_NANOSECONDS / max_u64(1, world->service->busy_count);
    bool has_more = driver && !world->service->is_ending;
    world->awaits_input = world->awaits_time = false;
    while (has_more && (has_more = driver->work(driver)) && uv_hrtime() < end)
        continue;
    if (!has_more && station->target->machine->stop.reason == STOP_WAITING)
        world_explain_wait(world);

    bool was_congested = world_is_congested(world);
    world_flush(world);
    set_busy(station, has_more || (was_congested && !world_is_congested(world)));
    uint64_t delay = world_alarm_delay(world);
    if (delay)
        uv_timer_start(station->alarm, on_alarm, delay, 0);
    if (driver)
        driver->rest(driver);
}
