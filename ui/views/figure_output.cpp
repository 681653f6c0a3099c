#include "ui/views/figure_output.h"

#include "ui/controls/dialogs.h"
#include "ui/files/files.h"
#include "ui/files/settings.h"

#include <QApplication>
#include <QClipboard>
#include <QMimeData>

namespace pitchsail {

FigureOptions rememberedOptions()
{
    return storedSetting<FigureOptions>("figure");
}

FigureOptions forAnotherFigure(FigureOptions options)
{
    options.title.clear();
    options.caption.clear();
    options.sharesX = options.sharesY = options.sharesColours = false;
    options.pointsAreOfBody = false;
    return options;
}

void rememberOptions(const FigureOptions &options)
{
    storeSetting("figure", forAnotherFigure(options));
}

QString withWarnings(const QString &news, const ExportReport &report)
{
    return report.warnings.isEmpty() ? news : news + " ⚠ " + report.warnings.join(' ');
}

bool exportFigure(QWidget *parent, Session &session, const FigureRecipe &recipe, const QString &path,
                  const Motion &motion)
{
    const FileFormat format = formatOfFile(path);
    checkDestination(path, recipe);
    FigureExporter exporter(Results::Mode::Blocking, &session.results());
    exporter.setDestination(path);
    const bool done = runWithProgress(parent, i18n("Exporting the figure…"), [&](const Job &job) {
        exporter.setJob(job);
        const QByteArray bytes =
            isMotion(format) ? animate(exporter, recipe, motion, format, job) : exporter.bytes(recipe, format);
        writeFile(path, bytes, job, outputKindOf(format));
    });
    if (done)
        emit session.notice(withWarnings(savedNotice(path), exporter.report()));
    return done;
}

void copyFigure(QWidget *parent, Session &session, const FigureRecipe &recipe)
{
    FigureExporter exporter(Results::Mode::Blocking, &session.results());
    QByteArray svg;
    QByteArray png;
    const bool done = runWithProgress(parent, i18n("Copying the figure…"), [&](const Job &job) {
        exporter.setJob(job);
        svg = exporter.bytes(recipe, FileFormat::Svg);
        png = exporter.bytes(recipe, FileFormat::Png);
        job.throwIfCancelled();
    });
    if (!done)
        return;
    auto *data = new QMimeData;
    data->setData("image/svg+xml", svg);
    data->setImageData(QImage::fromData(png));
    QApplication::clipboard()->setMimeData(data);
    emit session.notice(withWarnings(i18n("The figure is on the clipboard."), exporter.report()));
}

} // namespace pitchsail
