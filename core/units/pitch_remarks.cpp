#include "core/units/pitch_remarks.h"

#include <algorithm>
#include <utility>

namespace pitchsail {
namespace {

constexpr int mostRemarksKept = 100;
constexpr int mostRemarksTold = 3;

std::vector<PitchRemarks *> &remarkListeners()
{
    thread_local std::vector<PitchRemarks *> listeners;
    return listeners;
}

} // namespace

bool readsHelmholtz(const Notation &notation)
{
    return notation.language == NoteLanguage::German || notation.octaves == OctaveNaming::Helmholtz;
}

PitchRemarks::PitchRemarks(std::function<void()> onRemark) : m_onRemark(std::move(onRemark))
{
    remarkListeners().push_back(this);
}

PitchRemarks::~PitchRemarks()
{
    std::erase(remarkListeners(), this);
}

void PitchRemarks::add(PitchRemark remark)
{
    if (remarkListeners().empty())
        return;
    PitchRemarks &listener = *remarkListeners().back();
    const auto same = [&](const PitchRemark &other) {
        return other.message.pattern == remark.message.pattern && other.message.arguments == remark.message.arguments;
    };
    if (countOf(listener.m_remarks) >= mostRemarksKept || std::ranges::any_of(listener.m_remarks, same))
        return;
    listener.m_remarks.push_back(std::move(remark));
    if (listener.m_onRemark)
        listener.m_onRemark();
}

std::vector<Message> PitchRemarks::take(const Notation &notation)
{
    std::vector<Message> told;
    for (const PitchRemark &remark : std::exchange(m_remarks, {})) {
        if (!remark.forHelmholtzReaders || readsHelmholtz(notation))
            told.push_back(remark.message);
    }
    if (countOf(told) > mostRemarksTold) {
        told.erase(told.begin() + mostRemarksTold, told.end());
        told.emplace_back(std::string(forTranslation("More names were read in the same way.")));
    }
    return told;
}

} // namespace pitchsail
