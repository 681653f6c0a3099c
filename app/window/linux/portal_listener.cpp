#include "app/window/linux/portal_listener.h"

#include <QFile>
#include <QtDBus/QDBusConnection>
#include <QtDBus/QDBusMessage>

namespace pitchsail {
namespace {

constexpr const char *appearanceGroup = "org.freedesktop.appearance";
constexpr const char *schemeKey = "color-scheme";

} // namespace

PortalListener::PortalListener(Session &session) : QObject(&session), m_session(session)
{
    // With no bus, asking for it would try to start one.
    if (qEnvironmentVariableIsEmpty("DBUS_SESSION_BUS_ADDRESS")
        && !QFile::exists(qEnvironmentVariable("XDG_RUNTIME_DIR") + "/bus"))
        return;
    const QString service = "org.freedesktop.portal.Desktop";
    const QString path = "/org/freedesktop/portal/desktop";
    const QString settings = "org.freedesktop.portal.Settings";
    qRegisterMetaType<QDBusVariant>(); // the slots are found by the names of their types
    QDBusConnection bus = QDBusConnection::sessionBus();
    bus.connect({}, path, settings, "SettingChanged", this, SLOT(takeSetting(QString, QString, QDBusVariant)));
    QDBusMessage read = QDBusMessage::createMethodCall(service, path, settings, "Read");
    read << appearanceGroup << schemeKey;
    bus.callWithCallback(read, this, SLOT(takeScheme(QDBusVariant)));
}

void PortalListener::takeSetting(const QString &group, const QString &key, const QDBusVariant &value)
{
    if (group == appearanceGroup && key == schemeKey)
        takeScheme(value);
}

void PortalListener::takeScheme(const QDBusVariant &scheme)
{
    constexpr uint prefersDark = 1;
    QVariant value = scheme.variant();
    while (value.metaType() == QMetaType::fromType<QDBusVariant>()) // Read wraps it twice
        value = value.value<QDBusVariant>().variant();
    m_session.setDesktopIsDark(value.toUInt() == prefersDark);
}

} // namespace pitchsail
