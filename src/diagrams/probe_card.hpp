#pragma once

#include "diagrams/side_view.hpp"

namespace shadelab {

/// The probe at a glance, to lie over the picture: the side view, and the terms as colours that add up.
Column probeCard(const Style& style, vec2 size, const Probed& probed, std::span<const Arrow> vectors);

}  // namespace shadelab
