#include "ui/document/note_list.h"

#include "core/grid/cell.h"
#include "core/units/pitch_parser.h"
#include "ui/document/text.h"

#include <QRegularExpression>

namespace pitchsail {

std::vector<Note> parseNoteList(const QString &text, const Notation &notation)
{
    static const QRegularExpression gaps("[\\s,;]+", QRegularExpression::UseUnicodePropertiesOption);
    std::vector<Note> notes;
    for (const QString &word : text.split(gaps, Qt::SkipEmptyParts)) {
        bool isNumber = false;
        const int midi = word.toInt(&isNumber);
        notes.push_back(isNumber ? Note{midi} : parseNote(word.toStdString(), notation));
        if (!isOnGrid(notes.back()))
            refuse("%1 is off the grid, which runs from %2 to %3", quoted(word), nameOf(lowestGridNote, notation),
                   nameOf(highestGridNote, notation));
    }
    return notes;
}

} // namespace pitchsail
