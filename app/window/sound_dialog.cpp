#include "app/window/sound_dialog.h"

#include "app/window/level_meter.h"
#include "core/sound/score.h"
#include "ui/controls/control_stack.h"
#include "ui/text/numbers.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QComboBox>
#include <QDialog>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QSettings>
#include <QSlider>
#include <QSpinBox>

namespace pitchsail {
namespace {

constexpr int longestDelayInMs = 1000;

int storedVolume()
{
    return std::clamp(QSettings().value("volume", 50).toInt(), 0, 100);
}

int storedDelayInMs()
{
    return std::clamp(QSettings().value("output-delay-ms").toInt(), 0, longestDelayInMs);
}

QString deviceKey(SoundDirection direction)
{
    return direction == SoundDirection::Output ? "output-device" : "input-device";
}

void fillPicker(QComboBox &picker, const QList<SoundDevice> &devices, const SoundDevice &chosen, bool known)
{
    picker.clear();
    const auto add = [&](const QString &text, const SoundDevice &device) {
        picker.addItem(text, QStringList{device.id, device.name});
        if (device.id == chosen.id)
            picker.setCurrentIndex(picker.count() - 1);
    };
    if (const auto usual = std::ranges::find_if(devices, &SoundDevice::isDefault); usual != devices.end())
        add(i18n("System default (%1)", usual->name), {});
    else
        add(known && devices.isEmpty() ? i18n("System default (none found)") : i18n("System default"), {});
    for (const SoundDevice &device : devices)
        add(device.name, device);
    if (!chosen.id.isEmpty() && deviceWithId(devices, chosen.id) == nullptr)
        add(known ? i18n("%1 (not connected)", chosen.name) : chosen.name, chosen);
}

QComboBox *makeDevicePicker(SoundSystem &sound, SoundDirection direction, const QString &name)
{
    QComboBox *picker = makeChoice(name, i18n("While the chosen device is not connected, the default is used."));
    fillPicker(*picker, {}, sound.chosen(direction), false);
    QObject::connect(&sound, &SoundSystem::devicesFound, picker,
                     [&sound, picker, direction](const QList<SoundDevice> &outputs, const QList<SoundDevice> &inputs) {
                         if (!picker->view()->isVisible()) // nothing moves from under the pointer
                             fillPicker(*picker, direction == SoundDirection::Output ? outputs : inputs,
                                        sound.chosen(direction), true);
                     });
    QObject::connect(picker, &QComboBox::activated, picker, [&sound, picker, direction] {
        const QStringList item = picker->currentData().toStringList();
        const SoundDevice device{.id = item.value(0), .name = item.value(1)};
        QSettings().setValue(deviceKey(direction), device.id);
        QSettings().setValue(deviceKey(direction) + "-name", device.name);
        sound.choose(direction, device);
    });
    return picker;
}

QWidget *makeVolumeRow(SoundSystem &sound)
{
    auto *number = new QLabel(percent(storedVolume() / 100.0, 0));
    number->setMinimumWidth(number->fontMetrics().horizontalAdvance("100%"));
    auto *volume = new QSlider(Qt::Horizontal);
    volume->setAccessibleName(i18n("Volume"));
    volume->setToolTip(i18n("How loud everything that Pitchsail plays is."));
    volume->setRange(0, 100);
    volume->setValue(storedVolume());
    QObject::connect(volume, &QSlider::valueChanged, volume, [&sound, number](int percentage) {
        number->setText(percent(percentage / 100.0, 0));
        QSettings().setValue("volume", percentage);
        sound.setVolume(percentage / 100.0);
    });
    auto *row = new QWidget;
    row->setAccessibleName(volume->accessibleName());
    auto *layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->addWidget(volume, 1);
    layout->addWidget(number);
    return row;
}

QSpinBox *makeDelayField(SoundSystem &sound)
{
    auto *delay = new QSpinBox;
    delay->setAccessibleName(i18n("Cursor delay"));
    delay->setToolTip(i18n("Raise this if the cursor runs ahead of the sound, as it may with wireless speakers."));
    delay->setRange(0, longestDelayInMs);
    delay->setSingleStep(10);
    delay->setSuffix(" ms");
    delay->setValue(storedDelayInMs());
    QObject::connect(delay, &QSpinBox::valueChanged, delay, [&sound](int milliseconds) {
        QSettings().setValue("output-delay-ms", milliseconds);
        sound.setDelay(Seconds(milliseconds / 1000.0));
    });
    return delay;
}

Score testTone()
{
    return levelled({{Seconds(0), Seconds(1), harmonicsOf(Timbre::Reed, Hertz(440), 4)}});
}

} // namespace

void restoreSoundSettings(SoundSystem &sound)
{
    sound.setVolume(storedVolume() / 100.0);
    sound.setDelay(Seconds(storedDelayInMs() / 1000.0));
    const QSettings settings;
    for (const SoundDirection direction : {SoundDirection::Output, SoundDirection::Input})
        sound.choose(direction, {.id = settings.value(deviceKey(direction)).toString(),
                                 .name = settings.value(deviceKey(direction) + "-name").toString()});
}

void showSoundDialog(Session &session, QWidget &window)
{
    SoundSystem &sound = session.sound();
    QDialog dialog(&window);
    dialog.setWindowTitle(i18n("Sound"));
    auto *form = new QFormLayout;
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    for (QWidget *control : std::initializer_list<QWidget *>{
             makeVolumeRow(sound), makeDevicePicker(sound, SoundDirection::Output, i18n("Output")),
             makeDelayField(sound), makeDevicePicker(sound, SoundDirection::Input, i18n("Microphone")),
             new LevelMeter(session)})
        form->addRow(control->accessibleName(), control);
    auto *buttons = new QHBoxLayout;
    buttons->addWidget(makeButton(session, {.text = i18n("Test tone"),
                                            .about = i18n("Play an A for a second."),
                                            .act = [&session] { session.toggleScore("test tone", testTone); },
                                            .isOn = [&sound] { return sound.isPlaying("test tone"); },
                                            .icon = Icon::Play}));
    bool testing = false;
    const auto test = [&] {
        if (testing && sound.isListening()) {
            sound.stopListening();
        } else if (!sound.isListening()) {
            testing = true;
            sound.startListening([](std::span<const float>) {});
        }
    };
    buttons->addWidget(makeButton(session, {.text = i18n("Test the microphone"),
                                            .about = i18n("Show the input level, and record nothing."),
                                            .act = test,
                                            .isOn = [&sound] { return sound.isListening(); },
                                            .icon = Icon::Microphone}));
    buttons->addStretch();
    buttons->addWidget(makeButton(session, {.text = i18n("Close"), .act = [&dialog] { dialog.accept(); }}));
    auto *layout = new QVBoxLayout(&dialog);
    layout->addLayout(form);
    layout->addLayout(buttons);
    dialog.setMinimumWidth(30 * dialog.fontMetrics().height());

    QTimer looking;
    QObject::connect(&looking, &QTimer::timeout, &sound, &SoundSystem::findDevices);
    looking.start(1000);
    sound.findDevices();
    dialog.exec();
    if (testing)
        sound.stopListening();
}

} // namespace pitchsail
