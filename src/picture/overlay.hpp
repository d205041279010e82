#pragma once

#include "draw/display_list.hpp"
#include "render/renderer.hpp"
#include "session/lab.hpp"

namespace shadelab {

struct OverlayOptions {
    std::optional<int> viewUnderPointer;
    float bottomMargin = 0;  ///< Left free for the front end's buttons.
};

/// All that is drawn over the views: borders, labels, lights, the probe, the wipe's divider, the legend, and what is
/// missing.
DisplayList overlayOf(const Lab& lab, const Renderer& renderer, const Style& style, const OverlayOptions& options);

}  // namespace shadelab
