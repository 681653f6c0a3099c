#pragma once

#include <memory>
#include <mutex>
#include <vector>

namespace pitchsail {

/// Lends out snapshots of a value that only grows at its end, and takes each back when its last holder lets go. The
/// next snapshot then needs only what is new, however long the value has become.
template <class Value>
class Snapshots {
public:
    /// `refresh` gets an earlier snapshot or an empty one, with the mark that it returned for it, and returns the new
    /// mark.
    std::shared_ptr<const Value> make(const auto &refresh)
    {
        auto lent = std::make_unique<Marked>();
        if (const std::scoped_lock lock(m_shelf->mutex); !m_shelf->spare.empty()) {
            lent = std::move(m_shelf->spare.back());
            m_shelf->spare.pop_back();
        }
        lent->mark = refresh(lent->value, lent->mark);
        const std::shared_ptr<Marked> shared(lent.release(), [shelf = std::weak_ptr(m_shelf)](Marked *returned) {
            std::unique_ptr<Marked> owned(returned);
            if (const std::shared_ptr<Shelf> open = shelf.lock()) {
                const std::scoped_lock lock(open->mutex);
                open->spare.push_back(std::move(owned));
            }
        });
        return {shared, &shared->value};
    }

private:
    struct Marked {
        Value value;
        std::size_t mark = 0;
    };
    struct Shelf {
        std::mutex mutex;
        std::vector<std::unique_ptr<Marked>> spare;
    };
    std::shared_ptr<Shelf> m_shelf = std::make_shared<Shelf>();
};

} // namespace pitchsail
