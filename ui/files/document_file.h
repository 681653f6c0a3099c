#pragma once

#include "ui/document/document.h"

namespace pitchsail {

enum class FileKind { Document, Figure, Table, Sound };

/// Judges a file by its first bytes. Throws InputError naming the file.
FileKind kindOfFile(const QString &path);

/// Opens a document, a lecture or the document in an exported figure, with its paths made absolute. Throws InputError
/// naming the file.
Document loadDocument(const QString &path);

/// Saves atomically: as a lecture if the name or the file there is one, and else with paths relative to the file. A
/// take that is still `growing` gets no fingerprint.
void saveDocument(const QString &path, Document document, const QString &growing = {});

/// Makes the files under assets/ readable as ":/presets/…" and so on.
void loadAssets();

/// A preset or lesson that comes with the product.
struct BuiltIn {
    QString name;
    Document document;
};

const std::vector<BuiltIn> &presets();
const std::vector<BuiltIn> &builtInLessons();

/// Throws InputError, listing the names.
const Document &presetNamed(const QString &name);

/// The preset that has exactly these tones, if any.
const BuiltIn *presetWith(const ComplexState &complex);

} // namespace pitchsail
