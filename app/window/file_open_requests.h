#pragma once

#include "app/window/document_files.h"

namespace pitchsail {

/// macOS hands a program the file that was double-clicked as an event, and not as an argument.
class FileOpenRequests : public QObject {
public:
    explicit FileOpenRequests(DocumentFiles &files);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    DocumentFiles &m_files;
};

} // namespace pitchsail
