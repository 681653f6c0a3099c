#include "app/window/desktop_theme.h"

#include <QGuiApplication>
#include <QPalette>
#include <QStyleHints>

#ifdef PITCHSAIL_HAS_PORTAL
#include "app/window/linux/portal_listener.h"
#endif

namespace pitchsail {

void followDesktopTheme(Session &session)
{
    static const bool hadDarkPalette = QGuiApplication::palette().window().color().lightness() < 128;
    session.setDesktopIsDark(hadDarkPalette || qEnvironmentVariable("GTK_THEME").contains("dark", Qt::CaseInsensitive));
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
    const auto take = [&session](Qt::ColorScheme scheme) {
        if (scheme != Qt::ColorScheme::Unknown)
            session.setDesktopIsDark(scheme == Qt::ColorScheme::Dark);
    };
    take(QGuiApplication::styleHints()->colorScheme());
    QObject::connect(QGuiApplication::styleHints(), &QStyleHints::colorSchemeChanged, &session, take);
#endif
#ifdef PITCHSAIL_HAS_PORTAL
    new PortalListener(session);
#endif
}

} // namespace pitchsail
