#include "app/window/manual.h"

#include "app/window/help.h"
#include "ui/controls/look.h"
#include "ui/text/i18n.h"
#include "ui/text/installed_folders.h"

#include <QDialogButtonBox>
#include <QFileInfo>
#include <QPointer>
#include <QPushButton>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace pitchsail {
namespace {

QUrl pageOfManual(const QString &page)
{
    for (const QString &folder : installedFolders("manual")) {
        if (const QFileInfo file(folder + "/docs/" + page); file.isFile())
            return QUrl::fromLocalFile(file.absoluteFilePath());
    }
    refuse("The manual is not installed beside this copy of Pitchsail");
}

/// The name that a link gives to a heading.
QString anchorOfHeading(const QString &heading)
{
    static const QRegularExpression punctuation(R"([^\w\- ])", QRegularExpression::UseUnicodePropertiesOption);
    return heading.toLower().remove(punctuation).replace(' ', '-');
}

/// Qt reads Markdown, but gives its headings no anchors and its pictures no limit.
class ManualBrowser : public QTextBrowser {
public:
    /// Back and Forward load a page without doSetSource().
    ManualBrowser() { connect(this, &QTextBrowser::historyChanged, this, &ManualBrowser::layOutPage); }

protected:
    void doSetSource(const QUrl &link, QTextDocument::ResourceType /*type*/) override
    {
        const QUrl target = source().resolved(link);
        // Pages for programmers also link to the source code, which a download lacks.
        if (!target.path().endsWith(".md") || !QFileInfo::exists(target.toLocalFile()))
            return;
        QTextBrowser::doSetSource(target, QTextDocument::MarkdownResource);
        scrollToAnchor(target.fragment());
    }

    void resizeEvent(QResizeEvent *event) override
    {
        QTextBrowser::resizeEvent(event);
        layOutPage();
    }

private:
    void layOutPage()
    {
        QTextCursor cursor(document());
        cursor.beginEditBlock();
        document()->setDocumentMargin(2 * spacingUnit());
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            if (block.blockFormat().headingLevel() > 0)
                markHeading(block);
            fitPictures(block);
        }
        for (QTextFrame *frame : document()->rootFrame()->childFrames()) {
            if (auto *table = qobject_cast<QTextTable *>(frame)) {
                QTextTableFormat format = table->format();
                format.setCellPadding(spacingUnit() / 2.0);
                format.setBorder(1);
                format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
                format.setCellSpacing(0);
                format.setBorderCollapse(false);
                format.setBorderBrush(palette().mid());
                table->setFormat(format);
            }
        }
        cursor.endEditBlock();
    }

    static void markHeading(const QTextBlock &block)
    {
        QTextCursor cursor(block);
        QTextBlockFormat spaced;
        spaced.setTopMargin(2 * spacingUnit());
        spaced.setBottomMargin(spacingUnit());
        cursor.mergeBlockFormat(spaced);
        QTextCharFormat anchor;
        anchor.setAnchor(true);
        anchor.setAnchorNames({anchorOfHeading(block.text())});
        cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
        cursor.mergeCharFormat(anchor);
    }

    void fitPictures(const QTextBlock &block)
    {
        const QString text = block.text();
        for (int place = 0; place < text.size(); ++place) {
            if (text[place] != QChar::ObjectReplacementCharacter)
                continue;
            QTextCursor cursor(block);
            cursor.setPosition(block.position() + place);
            cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
            QTextImageFormat format = cursor.charFormat().toImageFormat();
            const QImage picture(source().resolved(QUrl(format.name())).toLocalFile());
            if (picture.isNull())
                continue;
            // Qt's own scaling would drop thin lines.
            const int shown = std::clamp(width() - 8 * spacingUnit(), 1, picture.width());
            document()->addResource(
                QTextDocument::ImageResource, QUrl(format.name()),
                picture.scaledToWidth(qRound(shown * devicePixelRatioF()), Qt::SmoothTransformation));
            format.setWidth(shown);
            cursor.setCharFormat(format);
            QTextBlockFormat spaced;
            spaced.setTopMargin(1.5 * spacingUnit());
            cursor.mergeBlockFormat(spaced);
        }
    }
};

/// Not a child of the window, which it would cover for as long as a tutorial is followed.
ManualBrowser *openManual(QWidget &window)
{
    auto *browser = new ManualBrowser;
    QDialogButtonBox *buttons = showReadingDialog(nullptr, i18n("Pitchsail manual"), browser, {58, 40});
    browser->window()->setWindowIcon(window.windowIcon());
    QObject::connect(&window, &QObject::destroyed, browser, [browser] { delete browser->window(); });
    QPushButton *back = buttons->addButton(i18n("Back"), QDialogButtonBox::ResetRole);
    QPushButton *contents = buttons->addButton(i18n("Contents"), QDialogButtonBox::ResetRole);
    back->setEnabled(false);
    QObject::connect(browser, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    QObject::connect(back, &QPushButton::clicked, browser, &QTextBrowser::backward);
    QObject::connect(contents, &QPushButton::clicked, browser, [browser] { browser->setSource(QUrl("index.md")); });
    return browser;
}

} // namespace

void showManual(QWidget &window, const QString &page)
{
    static QPointer<ManualBrowser> open;
    static QUrl lastRead;
    const QUrl wanted =
        page.isEmpty() && !lastRead.isEmpty() ? lastRead : pageOfManual(page.isEmpty() ? "index.md" : page);
    if (open == nullptr) {
        open = openManual(window);
        QObject::connect(open, &QTextBrowser::sourceChanged, open, [](const QUrl &url) { lastRead = url; });
    }
    if (open->source() != wanted)
        open->setSource(wanted);
    open->window()->setWindowState(open->window()->windowState() & ~Qt::WindowMinimized);
    open->window()->raise();
    open->window()->activateWindow();
}

} // namespace pitchsail
