#include "core/support/job.h"

#include <algorithm>
#include <atomic>
#include <future>
#include <mutex>
#include <thread>
#include <vector>

namespace pitchsail {

int workerCount()
{
    // More workers would only queue for the one decoder, each holding a block of memory.
    return std::clamp(static_cast<int>(std::thread::hardware_concurrency()), 1, 8);
}

void onEveryCore(const std::function<void()> &work)
{
    std::mutex mutex;
    std::exception_ptr failure;
    const auto guarded = [&] {
        try {
            work();
        } catch (...) {
            const std::scoped_lock lock(mutex);
            if (!failure)
                failure = std::current_exception();
        }
    };
    {
        std::vector<std::future<void>> helpers; // each waits for its thread when it is destroyed
        for (int i = 1; i < workerCount(); ++i)
            helpers.push_back(std::async(std::launch::async, guarded));
        guarded();
    }
    if (failure)
        std::rethrow_exception(failure);
}

void parallelFor(int count, const Job &job, const std::function<void(int)> &work)
{
    std::atomic<int> next = 0;
    std::mutex progressMutex;
    int finished = 0;
    onEveryCore([&] {
        for (int index = next++; index < count; index = next++) {
            work(index);
            const std::scoped_lock lock(progressMutex);
            job.report(static_cast<double>(++finished) / count);
        }
    });
}

} // namespace pitchsail
