#pragma once

#include "session/lab.hpp"
#include "ui/dialogs/dialogs.hpp"

namespace shadelab::ui {

enum class StepEdit { Add, Replace };

std::unique_ptr<Dialog> stepEditor(Lab& lab, StepEdit edit);

}  // namespace shadelab::ui
