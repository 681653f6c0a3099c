#pragma once

#include "ui/document/text.h"
#include "ui/results/task_runner.h"

#include <QElapsedTimer>

namespace pitchsail {

/// What a request rests on, besides its key.
struct Basis {
    /// The file that the work reads, if any.
    QString file;
    /// The outcome that the work starts from. What is made of a part is only a part, and nothing is made of nothing.
    Progress input{.completeness = Completeness::Complete};
    /// The request differs so little from the last that the last's value may stand in, as Meanwhile::StaleValue has it.
    bool nearlyTheLast = false;
};

/// What an outcome holds until the work on a new request has given something.
enum class Meanwhile { Nothing, StaleValue };

/// The answer to the newest request. A request with another key stops the work on the one before.
template <class Key, class Value>
class Task : public AnyTask {
public:
    using Publish = std::function<void(const Value &)>;
    /// Takes only values: it may outlive everything but the runner.
    using Work = std::function<Value(const Job &, const Publish &)>;

    explicit Task(TaskRunner &runner, Meanwhile meanwhile = Meanwhile::Nothing)
        : AnyTask(runner), m_meanwhile(meanwhile)
    {
    }
    ~Task() override { m_stop.request_stop(); }

    /// A blocking runner finishes the work first, and lets an InputError through.
    const Outcome<Value> &get(const Key &key, const Work &work, const Basis &basis = {})
    {
        if (basis.input.completeness == Completeness::Missing) {
            forget();
            m_outcome = {basis.input, nullptr};
            m_outcome.running = false; // it is the input that runs, and that is cancelled
            m_finished = false;
        } else if (m_key != key) {
            begin(work, basis);
            m_key = key;
        }
        if (m_finished) {
            m_outcome.completeness = basis.input.isComplete() ? Completeness::Complete : Completeness::Partial;
            m_outcome.cancelled = basis.input.cancelled;
            m_outcome.live = basis.input.live;
        }
        runner().consulted(m_outcome);
        return m_outcome;
    }

    const Progress &progress() const override { return m_outcome; }
    const std::optional<Key> &key() const { return m_key; }
    std::shared_ptr<const Value> value() const { return m_outcome.value; }

    void cancel() override
    {
        m_stop.request_stop();
        m_outcome.cancelled = m_outcome.cancelled || std::exchange(m_outcome.running, false);
    }

    void forget() override
    {
        cancel();
        m_key.reset();
    }

    void adopt(const AnyTask &other) override
    {
        const auto &same = static_cast<const Task &>(other);
        m_stop.request_stop();
        m_key = same.m_key;
        m_outcome = same.m_outcome;
        m_finished = true;
        noteFileOf(other);
    }

private:
    void begin(const Work &work, const Basis &basis)
    {
        m_stop.request_stop();
        m_stop = {};
        m_key.reset();
        m_finished = false;
        noteFile(basis.file);
        const bool keep = (m_meanwhile == Meanwhile::StaleValue || basis.nearlyTheLast) && m_outcome.value;
        m_outcome = {{.completeness = keep ? Completeness::Stale : Completeness::Missing},
                     keep ? m_outcome.value : nullptr};
        if (runner().blocks())
            finish(
                Outcome<Value>::complete(std::make_shared<Value>(work(runner().blockingJob(), [](const Value &) {}))));
        else
            launch(work);
    }

    void finish(const Outcome<Value> &result)
    {
        m_outcome = result;
        m_finished = result.value != nullptr;
    }

    void launch(const Work &work)
    {
        m_outcome.running = true;
        // The worker touches this task only through posts, which are dropped once the task has stopped it.
        runner().start([this, &runner = runner(), work, stop = m_stop.get_token()] {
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
            const Publish publish = [&](const Value &partial) {
                if (due(sincePartial))
                    runner.post(stop, [this, value = std::make_shared<Value>(partial)] {
                        m_outcome.value = value;
                        m_outcome.completeness = Completeness::Partial;
                    });
            };
            Outcome<Value> result;
            try {
                result = Outcome<Value>::complete(std::make_shared<Value>(work(job, publish)));
            } catch (const Cancelled &) {
                return;
            } catch (const InputError &error) {
                result.error = translated(error);
            } catch (const std::exception &error) {
                result.error = error.what();
            }
            runner.post(stop, [this, result] { finish(result); });
        });
    }

    Meanwhile m_meanwhile;
    std::optional<Key> m_key;
    Outcome<Value> m_outcome;
    bool m_finished = false;
    StopSource m_stop;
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
