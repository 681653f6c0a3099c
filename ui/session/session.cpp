#include "ui/session/session.h"

#include "core/sound/sample_voice.h"
#include "ui/files/files.h"

#include <QEvent>
#include <QFileInfo>
#include <QFontInfo>
#include <QScreen>

namespace pitchsail {
namespace {

class ShowWatcher : public QObject {
public:
    ShowWatcher(QWidget *widget, std::function<void()> onShow) : QObject(widget), m_onShow(std::move(onShow))
    {
        widget->installEventFilter(this);
    }

    bool eventFilter(QObject * /*watched*/, QEvent *event) override
    {
        if (event->type() == QEvent::Show)
            m_onShow();
        return false;
    }

private:
    std::function<void()> m_onShow;
};

} // namespace

Session::Session()
{
    connect(&m_editor, &Editor::changed, this, &Session::changed);
    connect(&m_editor, &Editor::refused, this, &Session::problem);
    connect(&m_results, &Results::changed, this, &Session::changed);
    connect(&m_sound, &SoundSystem::stateChanged, this, &Session::changed);
    connect(&m_sound, &SoundSystem::failed, this, &Session::problem);
    connect(&m_sound, &SoundSystem::deviceChanged, this, &Session::notice);
    connect(this, &Session::appearanceChanged, this, &Session::changed);
}

const Theme &Session::theme() const
{
    const ThemeName ofDesktop = m_desktopIsDark ? ThemeName::Dark : ThemeName::Light;
    return Theme::named(m_presenting ? ThemeName::Projector : m_theme.value_or(ofDesktop));
}

void Session::setTheme(std::optional<ThemeName> theme)
{
    m_theme = theme;
    emit appearanceChanged();
}

void Session::setDesktopIsDark(bool dark)
{
    if (dark == m_desktopIsDark)
        return;
    m_desktopIsDark = dark;
    emit appearanceChanged();
}

void Session::setDragging(bool dragging)
{
    const bool ended = m_dragging && !dragging;
    m_dragging = dragging;
    if (ended)
        emit dragEnded();
}

void Session::setPresenting(bool presenting)
{
    m_presenting = presenting;
    emit appearanceChanged();
    emit changed(); // again, now that the application's font is the new one
}

void Session::turnAside(Document &document, DetourStart start) const
{
    if (!m_writing || document.showsSlide())
        beginDetour(document, start);
}

void Session::turnAsideToRecord(Document &document) const
{
    const LessonStep *step = document.step();
    const bool asksForOne = step != nullptr && !step->isSlide && step->state.view.workspace == Workspace::Recording
                            && step->controls.contains("source") && step->state.recording.path.isEmpty()
                            && !step->solution;
    if (!asksForOne)
        turnAside(document, DetourStart::FreshScene);
}

void Session::setOverdrawn(bool overdrawn)
{
    if (std::exchange(m_overdrawn, overdrawn) != overdrawn)
        emit appearanceChanged();
}

Style Session::styleFor(const QWidget &widget) const
{
    QFont font = widget.font();
    font.setPixelSize(QFontInfo(font).pixelSize());
    // A fiftieth of the screen's height can still be read from the back of a room.
    const double leastPixels = m_presenting ? std::ceil(widget.screen()->geometry().height() / 50.0) : 0;
    return {.theme = &theme(),
            .font = font,
            .imageScale = widget.devicePixelRatioF(),
            .highlight = m_highlight,
            .leastScale = std::min(1.0, leastPixels / font.pixelSize()),
            .textCache = &m_textCache};
}

void Session::setHighlight(int tone)
{
    if (tone == m_highlight)
        return;
    m_highlight = tone;
    emit highlightChanged();
}

QString Session::currentFigure() const
{
    const QStringList shown = state().view.shownFigures();
    const bool isToneEditor = state().view.workspace == Workspace::Complex && m_currentFigure == figures::spectrum;
    return isToneEditor || shown.contains(m_currentFigure) ? m_currentFigure : shown.value(0);
}

void Session::watch(QWidget *widget, const std::function<void()> &refresh) const
{
    connect(this, &Session::changed, new ShowWatcher(widget, refresh), [widget, refresh] {
        if (widget->isVisible())
            refresh();
    });
}

bool Session::attempt(const std::function<void()> &action)
{
    try {
        action();
        return true;
    } catch (const InputError &error) {
        emit problem(translated(error));
    } catch (const std::bad_alloc &) {
        emit problem(i18n("There is not enough memory"));
    }
    return false;
}

void Session::showRemarks(const QStringList &remarks)
{
    if (!remarks.isEmpty())
        emit problem(remarks.join('\n'));
}

bool Session::openRecording(const QString &path)
{
    const bool inMemory = m_takes.unsavedAt(path) != nullptr;
    const bool readable = inMemory || attempt([&] {
                              blaming(path, [&] {
                                  Samples first(static_cast<std::size_t>(mostChannels));
                                  if (openAudio(nativePath(path))->read(first) == 0)
                                      refuse("it holds no sound");
                              });
                          });
    if (!readable || !(inMemory || m_takes.mayLeave()))
        return false;
    m_sound.stop();
    m_sound.stopListening();
    const QString absolute = path.isValidUtf16() ? QFileInfo(path).absoluteFilePath() : path;
    const bool again = absolute == state().recording.path;
    m_editor.editDocument(i18n("Open a recording"), [&](Document &document) {
        turnAsideToRecord(document);
        document.state.openRecording(absolute);
        // A limit that suited a singer would silently thin out the next piece.
        if (!again)
            document.state.recording.voices.reset();
    });
    m_results.retry(again); // the file may have changed
    m_fileWatcher.check();
    return true;
}

void Session::playSamples(Samples samples)
{
    m_sound.play(std::make_shared<SampleVoice>(std::move(samples)));
}

void Session::toggleScore(const QString &name, const std::function<Score()> &score)
{
    if (m_sound.isPlaying(name))
        m_sound.stop();
    else
        attempt([&] { m_sound.play(std::make_shared<ScoreVoice>(score()), name); });
}

} // namespace pitchsail
