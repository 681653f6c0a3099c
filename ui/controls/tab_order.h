#pragma once

class QWidget;

namespace pitchsail {

/// Makes Tab follow the layouts, in reading order. Left to itself it follows the order in which widgets were made.
void orderTabsByLayout(QWidget &window);

} // namespace pitchsail
