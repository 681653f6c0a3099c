#include "ui/figures/print_finish.h"

namespace pitchsail {

namespace {

bool drawsSymbol(const Panel &panel, Symbol symbol)
{
    const auto *plot = std::get_if<Plot>(&panel.content);
    if (plot == nullptr)
        return std::holds_alternative<Scene>(panel.content); // which may build one of strokes
    return std::ranges::any_of(plot->marks, [=](const Mark &mark) {
        const auto *marker = std::get_if<Marker>(&mark);
        return marker != nullptr && marker->symbol == symbol;
    });
}

void dropRepeatedLabels(Panel &panel, const Panel &neighbour, Axis Plot::*member)
{
    auto *plot = std::get_if<Plot>(&panel.content);
    const auto *other = std::get_if<Plot>(&neighbour.content);
    if (plot == nullptr || other == nullptr || panel.place || neighbour.place)
        return;
    Axis &axis = plot->*member;
    const Axis &same = other->*member;
    if (!axis.showTitle && !same.hidden
        && std::tie(axis.title, axis.from, axis.to) == std::tie(same.title, same.from, same.to))
        axis.showLabels = false;
}

} // namespace

void finishForPrint(Figure &figure)
{
    std::erase_if(figure.legend, [&](const LegendEntry &entry) {
        const bool isOutline =
            entry.symbol == Symbol::Ring || entry.symbol == Symbol::Cross || entry.symbol == Symbol::CircledCross;
        return isOutline && std::ranges::none_of(figure.panels, [&](const Panel &panel) {
                   return drawsSymbol(panel, entry.symbol);
               });
    });
    for (int index = 0; index < countOf(figure.panels); ++index) {
        if (index % figure.columns > 0)
            dropRepeatedLabels(figure.panels[index], figure.panels[index - 1], &Plot::y);
        if (index + figure.columns < countOf(figure.panels))
            dropRepeatedLabels(figure.panels[index], figure.panels[index + figure.columns], &Plot::x);
    }
}

} // namespace pitchsail
