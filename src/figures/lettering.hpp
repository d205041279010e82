#pragma once

#include "base/image.hpp"

#include <string_view>

/// Text and shapes drawn into an image, for pictures made with no window.
namespace shadelab {

double textWidth(std::string_view markup, double size);

/// White text, starting at `left`, whose capitals are centred on that height.
void drawText(Image& image, std::string_view markup, double size, dvec2 left);

void drawRoundedBox(Image& image, dvec2 low, dvec2 high, double radius, const dvec4& color);

}  // namespace shadelab
