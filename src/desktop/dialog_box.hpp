#pragma once

#include "desktop/widget_writer.hpp"

namespace shadelab::desktop {

/// Shows the dialog that is open as a modal box.
class DialogBox {
public:
    /// Before the frame. A list that is open in the dialog takes the key instead.
    void press(const controls::KeyPress& key);
    void show(controls::Dialogs& dialogs, WidgetWriter& writer);

private:
    void showSheet(const controls::Sheet& sheet, WidgetWriter& writer);

    std::optional<controls::KeyPress> key_;
    int framesShown_ = 0;
    float repliesHeight_ = 0;
    bool typing_ = false;  ///< When the key was pressed.
    bool hasPopup_ = false;
    std::optional<int> shown_;
};

}  // namespace shadelab::desktop
