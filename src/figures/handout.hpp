#pragma once

#include "figures/figure.hpp"
#include "lessons/lesson.hpp"

namespace shadelab {

/// One step's text and pictures, as HTML.
std::string handoutSection(FigureRenderer& figures, const Lesson& lesson, int step);

/// A whole page that needs no other file, around the sections of all steps.
std::string handoutPage(const Lesson& lesson, std::string_view sections);

}  // namespace shadelab
