#pragma once

#include "core/support/message.h"
#include "core/units/notation.h"

#include <functional>

namespace pitchsail {

/// Says how a name was read, where its writer may have meant another octave.
struct PitchRemark {
    Message message;
    /// If so, it is of no use to somebody who does not think in Helmholtz's octaves.
    bool forHelmholtzReaders = false;
};

/// German names bring Helmholtz's octaves with them, whichever are shown.
bool readsHelmholtz(const Notation &notation);

/// While it lives, gathers the remarks on every pitch that is parsed on its thread, however deep in a table or a field.
/// Only the newest one listens.
class PitchRemarks {
public:
    explicit PitchRemarks(std::function<void()> onRemark = {});
    ~PitchRemarks();
    PitchRemarks(const PitchRemarks &) = delete;
    PitchRemarks &operator=(const PitchRemarks &) = delete;

    static void add(PitchRemark remark);

    /// The first few since the last call, without repeats, for somebody who uses this notation.
    std::vector<Message> take(const Notation &notation = {});

private:
    std::function<void()> m_onRemark;
    std::vector<PitchRemark> m_remarks;
};

} // namespace pitchsail
