#pragma once

#include <QVariantAnimation>

#include <vector>

namespace pitchsail {

/// Runs a few numbers smoothly to wherever they are wanted.
class ValueGlide : public QVariantAnimation {
public:
    ValueGlide();

    /// Where they are now, on their way to the target. A step of 1 takes half as long again as is given.
    std::vector<double> towards(const std::vector<double> &target, int milliseconds);

private:
    std::vector<double> present() const;

    std::vector<double> m_from;
    std::vector<double> m_target;
};

} // namespace pitchsail
