#include "ui/controls/app_style.h"

#include "ui/controls/flat_style.h"

#include <QApplication>
#include <QFontDatabase>
#include <QScreen>
#include <QSettings>
#include <QToolTip>

// NOLINTNEXTLINE(misc-use-anonymous-namespace): Qt needs this outside every namespace
static void loadWindowAssets()
{
    Q_INIT_RESOURCE(window_assets);
}

namespace pitchsail {
namespace {

/// While presenting, the screen is so many times as high as the type of the controls, and as that of a step.
constexpr double controlTypesInScreen = 46;
constexpr double stepTypesInScreen = 30;
constexpr double zoomStep = 1.1;

/// A screen of few points is a fine one that is scaled up, where small type is still large enough.
double leastBodyPixels(const QWidget &window)
{
    const int height = window.screen()->geometry().height();
    if (height < 650)
        return 12;
    return height < 1000 ? 14 : 16;
}

double presentedPixels(const QWidget &widget, double typesInScreen)
{
    return std::ceil(widget.screen()->geometry().height() / typesInScreen);
}

QString zoomKey(const Session &session)
{
    return session.isPresenting() ? "presenting_zoom_steps" : "zoom_steps";
}

/// No larger than lets the window stay on its screen.
int allowedZoom(const Session &session, const QWidget &window, int steps)
{
    const QSizeF screen = window.screen()->geometry().size();
    const double room = session.isPresenting() ? 1.5 : std::min(screen.width() / 940, screen.height() / 530);
    return std::clamp(steps, -4, std::max(2, static_cast<int>(std::log(room) / std::log(zoomStep))));
}

int storedZoom(const Session &session, const QWidget &window)
{
    return allowedZoom(session, window, QSettings().value(zoomKey(session)).toInt());
}

/// Inter, with DejaVu Sans for the few symbols that it lacks.
QFont windowFont()
{
    static const QStringList families = [] {
        loadWindowAssets();
        QStringList names;
        for (const char *file : {"Inter-Regular.otf", "Inter-SemiBold.otf", "DejaVuSans.ttf"})
            names +=
                QFontDatabase::applicationFontFamilies(QFontDatabase::addApplicationFont(QString(":/fonts/") + file))
                    .mid(0, 1);
        names.removeDuplicates();
        return names;
    }();
    QFont font = QFontDatabase::systemFont(QFontDatabase::GeneralFont);
    if (families.contains("Inter"))
        font.setFamilies({"Inter", "DejaVu Sans"});
    font.setHintingPreference(QFont::PreferVerticalHinting);
    return font;
}

QPalette paletteOf(const Theme &theme)
{
    QPalette palette(theme.dark ? theme.grid : theme.background, theme.ground);
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, theme.text);
        palette.setColor(QPalette::Disabled, role, mixed(theme.muted, theme.surface, 0.35));
    }
    palette.setColor(QPalette::Base, theme.background);
    palette.setColor(QPalette::ToolTipBase, theme.background);
    palette.setColor(QPalette::Mid, theme.grid);
    palette.setColor(QPalette::PlaceholderText, theme.muted);
    palette.setColor(QPalette::Highlight, theme.action);
    palette.setColor(QPalette::BrightText, theme.warning);
    palette.setColor(QPalette::HighlightedText, Theme::textOn(theme.action));
    palette.setColor(QPalette::Link, theme.action);
    return palette;
}

} // namespace

void followAppearance(Session &session, QWidget &window)
{
    if (dynamic_cast<FlatStyle *>(QApplication::style()) == nullptr)
        QApplication::setStyle(new FlatStyle);
    const auto apply = [&session, &window] {
        QFont font = windowFont();
        const double points = session.isPresenting()
                                  ? presentedPixels(window, controlTypesInScreen) * 72 / window.logicalDpiY()
                                  : std::max(font.pointSizeF(), leastBodyPixels(window) * 72 / window.logicalDpiY());
        font.setPointSizeF(points * std::pow(zoomStep, storedZoom(session, window)));
        QApplication::setFont(font);
        QApplication::setPalette(paletteOf(session.theme()));
        QToolTip::setPalette(QApplication::palette());
        QToolTip::setFont(font);
    };
    apply();
    QObject::connect(&session, &Session::appearanceChanged, &window, apply);
}

void zoomWindow(Session &session, const QWidget &window, int steps)
{
    const int zoom = steps == 0 ? 0 : allowedZoom(session, window, storedZoom(session, window) + steps);
    QSettings().setValue(zoomKey(session), zoom);
    emit session.appearanceChanged();
    emit session.changed(); // again, now that the application's font is the new one
}

double presentedTextScale(const QWidget &widget)
{
    return presentedPixels(widget, stepTypesInScreen) / presentedPixels(widget, controlTypesInScreen);
}

} // namespace pitchsail
