#pragma once

#include <QString>

#include <vector>

namespace pitchsail {

struct GlossaryPart {
    QString title;
    /// Each word, with what it means.
    std::vector<std::pair<QString, QString>> entries;
};

/// For the Help menu, and for the manual's page.
std::vector<GlossaryPart> glossary();

} // namespace pitchsail
