#pragma once

#include "diagrams/column.hpp"
#include "scene/scene.hpp"

#include <span>

namespace shadelab {

struct Addend {
    std::string_view name;
    dvec3 color;
    Term term = Term::None;
};

/// As it would stand in the picture.
dvec3 shownAs(const Output& output, const dvec3& light);

/// A row of swatches that add up to a pixel's. Each is shown as that output would show it alone.
void drawSwatchSum(Column& column, std::span<const Addend> parts, const dvec3& pixel, const Output& output);

}  // namespace shadelab
