#pragma once

#include "ui/session/session.h"

namespace pitchsail {

struct ToneTable;

/// New, Open, Save and the recent files: everything between the editor and the disk.
class DocumentFiles : public QObject {
    Q_OBJECT

public:
    DocumentFiles(Session &session, QWidget &window);

    /// Empty for a document that has not been saved.
    const QString &path() const { return m_path; }
    /// Of the file as it was opened or last saved, to notice that something else has written to it since.
    const QByteArray &checksum() const { return m_checksum; }
    bool isModified() const { return !m_session.editor().undoStack().isClean(); }
    static QStringList recent();

    /// Offers to save unsaved work. False if the user would rather stay with it.
    bool mayDiscard();
    bool startNew();
    /// A document or exported figure replaces the open one; a table or a recording goes into it.
    /// A file that cannot be read is reported, and disturbs nothing.
    bool open(const QString &path);
    void askAndOpen();
    /// Takes up a document that is not as it is on disk, such as recovered work, and the checksum() that it had.
    void adopt(Document document, const QString &path, const QByteArray &checksum);
    bool save();
    bool saveAs();
    bool saveTo(const QString &path);

    void pasteTones();
    void copyTones();
    void exportTones();

signals:
    void pathChanged();
    void documentOpened();
    /// An exported figure was opened.
    void recipeOpened(const pitchsail::FigureRecipe &recipe);

private:
    bool saveAs(const QString &suggestion);
    bool openDocument(const QString &path);
    void loadTones(const ToneTable &table);
    void findMovedFiles(Document &document);
    void setPath(const QString &path, const QByteArray &checksum = {});
    bool changedOnDisk(const QString &path) const;

    Session &m_session;
    QWidget &m_window;
    QString m_path;
    QByteArray m_checksum;
};

} // namespace pitchsail
