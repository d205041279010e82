#pragma once

#include "diagrams/column.hpp"
#include "render/renderer.hpp"
#include "session/lab.hpp"

namespace shadelab {

struct OverlayOptions {
    std::optional<int> viewUnderPointer;
    float bottomMargin = 0;  ///< Left free for the front end's buttons.
    float hintWidth = 0;     ///< Of that margin, what the buttons leave on its right.
    bool still = false;      ///< For an export, in which nothing invites a click.
    bool touch = false;
};

/// While the inspector is closed, the probe is summed up on a card over the picture, so that the views stay in place.
struct Card {
    Area area;
    Column drawing;
};

bool hasRoomForCard(const Lab& lab, const Style& style);
std::optional<Card> cardOf(const Lab& lab, const Style& style);

/// All that is drawn over the views: borders, labels, lights, the probe, the wipe's divider, the legend, and what is
/// missing.
DisplayList overlayOf(const Lab& lab, const Renderer& renderer, const Style& look, const OverlayOptions& options);

/// Whether the view's code does not compile, and none ever has, so that the renderer draws Phong's in its place.
bool drawsStandIn(const Lab& lab, const Renderer& renderer, int view);

}  // namespace shadelab
