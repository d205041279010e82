#pragma once

#include "ui/inspector/plots.hpp"

namespace shadelab::ui {

/// The tabs at the window's right.
class Inspector {
public:
    void show(Workspace& workspace);

private:
    Plots plots_;
};

void showProbeTab(Workspace& workspace);
void showPixelsTab(Workspace& workspace);
void showShaderTab(Workspace& workspace);

/// A view's label, or its number.
std::string nameOfCell(const Cell& cell);

}  // namespace shadelab::ui
