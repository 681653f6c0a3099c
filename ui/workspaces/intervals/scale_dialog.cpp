#include "ui/workspaces/intervals/scale_dialog.h"

#include "core/tuning/scala.h"
#include "ui/controls/control_stack.h"
#include "ui/controls/dialogs.h"
#include "ui/files/files.h"
#include "ui/text/numbers.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

namespace pitchsail {
namespace {

class ScaleDialog : public QDialog {
public:
    ScaleDialog(QWidget *parent, Session &session);

private:
    QPlainTextEdit *addText(const QString &name, const QString &hint, int column);
    Scale scale() const;
    QString keyMap() const;
    void judge();
    void apply();
    void saveMap();

    Session &m_session;
    QGridLayout *m_layout = new QGridLayout(this);
    QLineEdit *m_description = new QLineEdit;
    QPlainTextEdit *m_degrees = addText(
        i18n("Pitches above the tonic"),
        i18n("One a line: cents with a full stop (386.3) or a ratio (5/4). The last is where the scale repeats."), 0);
    QPlainTextEdit *m_map = addText(
        i18n("Key map"), i18n("Scala's .kbm, for every tuning. Leave it empty, and each key plays the next note."), 1);
    QLabel *m_verdict = plainLabel();
    QDialogButtonBox *m_buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
};

ScaleDialog::ScaleDialog(QWidget *parent, Session &session) : QDialog(parent), m_session(session)
{
    setWindowTitle(i18n("Edit the tuning"));
    const TuningState &tuning = session.state().intervals.tuning;
    const Tuning shown = Tuning::of(tuning.current().scale());
    m_description->setText(shown.description);
    m_description->setAccessibleName(i18n("Name of the tuning"));
    m_description->setPlaceholderText(i18n("Name of the tuning"));
    m_degrees->setPlainText(shown.degrees.join('\n'));
    m_map->setPlainText(tuning.keyMap);
    m_layout->addWidget(m_description, 0, 0, 1, 2);
    m_layout->addWidget(m_verdict, 4, 0, 1, 2);
    m_layout->addWidget(m_buttons, 5, 0, 1, 2);
    connect(m_buttons->addButton(i18n("Start a map"), QDialogButtonBox::ActionRole), &QPushButton::clicked, this,
            [this] {
                KeyMap map{.formalOctave = m_session.state().intervals.tuning.current().scale().count()};
                for (int key = 0; key < 12; ++key)
                    map.pattern.emplace_back(nearestInt(key * map.formalOctave / 12.0));
                m_map->selectAll();
                m_map->insertPlainText(qStringOf(kbmText(map))); // so that Undo brings back what was there
            });
    connect(m_buttons->addButton(i18n("Save the map…"), QDialogButtonBox::ActionRole), &QPushButton::clicked, this,
            &ScaleDialog::saveMap);
    connect(m_degrees, &QPlainTextEdit::textChanged, this, &ScaleDialog::judge);
    connect(m_map, &QPlainTextEdit::textChanged, this, &ScaleDialog::judge);
    connect(m_buttons, &QDialogButtonBox::accepted, this, &ScaleDialog::apply);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    fitToScreen(*this, {46, 30});
    judge();
}

QPlainTextEdit *ScaleDialog::addText(const QString &name, const QString &hint, int column)
{
    auto *text = new QPlainTextEdit;
    text->setAccessibleName(name);
    text->setTabChangesFocus(true);
    m_layout->addWidget(new QLabel("<b>" + name + "</b>"), 1, column);
    m_layout->addWidget(plainLabel(hint), 2, column);
    m_layout->addWidget(text, 3, column);
    return text;
}

Scale ScaleDialog::scale() const
{
    Scale scale{.description = m_description->text().trimmed().toStdString()};
    int number = 0;
    for (const QString &line : m_degrees->toPlainText().split('\n')) {
        ++number;
        if (!line.trimmed().isEmpty() && !line.trimmed().startsWith('!'))
            scale.degrees.push_back(
                blaming(i18n("Pitches, line %1", number), [&] { return parseDegree(line.toStdString()); }));
        if (scale.count() > mostDegrees)
            refuse("A scale may have at most %1 notes", mostDegrees);
    }
    return scale;
}

QString ScaleDialog::keyMap() const
{
    QString text = m_map->toPlainText();
    if (text.trimmed().isEmpty())
        return {};
    blaming(i18n("Key map"), [&] { parseKbm(text.toStdString()); });
    return text;
}

void ScaleDialog::judge()
{
    bool usable = true;
    try {
        const Scale typed = scale();
        keyMap();
        m_verdict->setText(i18n("%1 notes, repeating at %2 cents.", typed.count(), fixed(typed.period().value(), 1)));
        const auto doubtful = std::ranges::find_if(typed.degrees, [](const ScaleDegree &degree) {
            return degree.ratio.ends_with("/1") && degree.size > Cents(4800);
        });
        if (doubtful != typed.degrees.end())
            m_verdict->setText(i18n("⚠ A number without a full stop is a ratio, so %1 is %2 cents.", doubtful->ratio,
                                    fixed(doubtful->size.value(), 0)));
    } catch (const InputError &error) {
        m_verdict->setText("⚠ " + translated(error));
        usable = false;
    }
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(usable);
}

void ScaleDialog::apply()
{
    State edited = m_session.state();
    try {
        TuningState &tuning = edited.intervals.tuning;
        tuning.replaceCurrent(scale());
        tuning.keyMap = keyMap();
    } catch (const InputError &error) {
        return m_verdict->setText("⚠ " + translated(error));
    }
    m_session.editor().edit(i18n("Edit the tuning"),
                            [&](State &state) { state.intervals.tuning = edited.intervals.tuning; });
    accept();
}

void ScaleDialog::saveMap()
{
    try {
        const QString text = keyMap();
        if (text.isEmpty())
            refuse("There is no key map to save; press Start a map");
        if (const QString path = askToSave(this, i18n("Save the key map"), "keys.kbm", i18n("Scala key maps (*.kbm)"));
            !path.isEmpty())
            writeFile(path, text.toUtf8());
    } catch (const InputError &error) {
        m_verdict->setText("⚠ " + translated(error));
    }
}

} // namespace

void editScale(QWidget *parent, Session &session)
{
    ScaleDialog(parent, session).exec();
}

} // namespace pitchsail
