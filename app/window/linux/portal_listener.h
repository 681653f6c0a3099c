#pragma once

#include "ui/session/session.h"

#include <QtDBus/QDBusVariant>

namespace pitchsail {

/// Takes the colour scheme from the desktop portal, which is how GNOME and KDE tell it. It belongs to the session.
class PortalListener : public QObject {
    Q_OBJECT

public:
    explicit PortalListener(Session &session);

private slots:
    void takeSetting(const QString &group, const QString &key, const QDBusVariant &value);
    void takeScheme(const QDBusVariant &scheme);

private:
    Session &m_session;
};

} // namespace pitchsail
