#pragma once

#include "core/support/stop.h"

#include <exception>
#include <functional>

namespace pitchsail {

/// Thrown out of slow work that was asked to stop.
struct Cancelled : std::exception {};

/// The caller's hold on slow work: a way to stop it and to hear how far it is, from 0 to 1.
struct Job {
    StopToken stop;
    std::function<void(double)> onProgress;

    void throwIfCancelled() const
    {
        if (stop.stop_requested())
            throw Cancelled();
    }
    void report(double fraction) const
    {
        throwIfCancelled();
        if (onProgress)
            onProgress(fraction);
    }
    /// The same stop signal, for a part of the work whose own progress means nothing to the caller.
    Job quiet() const { return {stop, {}}; }
};

int workerCount();

/// Runs the work on every core at once, the caller's thread included. Rethrows the first exception.
void onEveryCore(const std::function<void()> &work);

/// Calls work(0) to work(count - 1), on every core.
void parallelFor(int count, const Job &job, const std::function<void(int)> &work);

} // namespace pitchsail
