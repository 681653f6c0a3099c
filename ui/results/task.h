#pragma once

#include "core/support/job.h"
#include "ui/document/text.h"

#include <QElapsedTimer>
#include <QThreadPool>

#include <optional>

namespace pitchsail {

/// How far a piece of slow work has got.
struct Progress {
    bool running = false;
    bool cancelled = false;
    double fraction = 0;
    QString error;
};

/// While the work runs, `value` may be a part of the answer, the answer to an earlier request, or null.
template <class Value>
struct Outcome : Progress {
    std::shared_ptr<const Value> value;
};

/// Runs tasks off the GUI thread, or on the caller's own thread when it is blocking.
class TaskRunner : public QObject {
    Q_OBJECT

public:
    enum class Mode { Background, Blocking };
    explicit TaskRunner(Mode mode) : m_mode(mode) { m_pool.setMaxThreadCount(8); }

    bool blocks() const { return m_mode == Mode::Blocking; }
    /// The job under which blocking work runs, so that another thread can stop it.
    const Job &blockingJob() const { return m_blockingJob; }
    void setBlockingJob(const Job &job) { m_blockingJob = job; }
    void start(std::function<void()> work) { m_pool.start(std::move(work)); }
    /// From any thread: applies an update on the runner's own, unless its task has been stopped by then.
    void post(const std::stop_token &stop, const std::function<void()> &update)
    {
        QMetaObject::invokeMethod(
            this,
            [this, stop, update] {
                if (stop.stop_requested())
                    return;
                update();
                emit changed();
            },
            Qt::QueuedConnection);
    }

signals:
    void changed();

private:
    Mode m_mode;
    Job m_blockingJob;
    QThreadPool m_pool;
};

/// The answer to the newest request. A request with another key stops the work on the one before.
template <class Key, class Value>
class Task {
public:
    using Publish = std::function<void(const Value &)>;
    /// Takes only values: it may outlive everything but the runner.
    using Work = std::function<Value(const Job &, const Publish &)>;
    enum class Meanwhile { Nothing, OldValue };

    Task() = default;
    explicit Task(Meanwhile meanwhile) : m_meanwhile(meanwhile) {}
    ~Task() { m_stop.request_stop(); }
    Task(const Task &) = delete;
    Task &operator=(const Task &) = delete;

    /// A blocking runner finishes the work first, and lets an InputError through.
    const Outcome<Value> &get(TaskRunner &runner, const Key &key, const Work &work)
    {
        if (m_key == key)
            return m_outcome;
        m_stop.request_stop();
        m_stop = {};
        m_outcome = {{}, m_meanwhile == Meanwhile::OldValue ? m_outcome.value : nullptr};
        m_key.reset();
        if (runner.blocks())
            m_outcome.value = std::make_shared<Value>(work(runner.blockingJob(), [](const Value &) {}));
        else
            launch(runner, work);
        m_key = key;
        return m_outcome;
    }

    const Progress &progress() const { return m_outcome; }
    void cancel()
    {
        m_stop.request_stop();
        m_outcome.cancelled = m_outcome.cancelled || std::exchange(m_outcome.running, false);
    }
    /// The next request starts afresh.
    void forget()
    {
        cancel();
        m_key.reset();
    }
    /// Shares another task's answer, if it has stopped working on it.
    void adopt(const Task &other)
    {
        if (!other.m_outcome.running && other.m_outcome.value) {
            m_key = other.m_key;
            m_outcome = other.m_outcome;
        }
    }

private:
    void launch(TaskRunner &runner, const Work &work)
    {
        m_outcome.running = true;
        // The worker touches this task only through posts, which are dropped once the task has stopped it.
        runner.start([this, &runner, work, stop = m_stop.get_token()] {
            constexpr int millisecondsBetweenPosts = 120;
            QElapsedTimer sinceProgress;
            QElapsedTimer sincePartial;
            sinceProgress.start();
            const auto due = [](QElapsedTimer &timer) {
                return (!timer.isValid() || timer.hasExpired(millisecondsBetweenPosts)) && (timer.start(), true);
            };
            const Job job{stop, [&](double fraction) {
                              if (due(sinceProgress))
                                  runner.post(stop, [this, fraction] { m_outcome.fraction = fraction; });
                          }};
            Outcome<Value> result;
            try {
                result.value = std::make_shared<Value>(work(job, [&](const Value &partial) {
                    if (due(sincePartial))
                        runner.post(stop,
                                    [this, value = std::make_shared<Value>(partial)] { m_outcome.value = value; });
                }));
            } catch (const Cancelled &) {
                return;
            } catch (const InputError &error) {
                result.error = translated(error);
            } catch (const std::exception &error) {
                result.error = error.what();
            }
            runner.post(stop, [this, result] { m_outcome = result; });
        });
    }

    Meanwhile m_meanwhile = Meanwhile::Nothing;
    std::optional<Key> m_key;
    Outcome<Value> m_outcome;
    std::stop_source m_stop;
};

/// The last value of a quick computation, so that several views of it cost one.
template <class Key, class Value>
class Memo {
public:
    template <class Compute>
    const Value &get(const Key &key, Compute compute)
    {
        if (m_key != key) {
            m_value = compute();
            m_key = key;
        }
        return m_value;
    }

private:
    std::optional<Key> m_key;
    Value m_value;
};

} // namespace pitchsail
