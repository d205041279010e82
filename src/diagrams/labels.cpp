#include "diagrams/labels.hpp"

#include <algorithm>

namespace shadelab {

void Labels::keepClearOf(const DisplayList& list) {
    for (const DisplayList::Label& label : list.labels()) {
        const Area area = label.bounds();
        keepClear(Area::around(area.center(), area.size() / 2.0F + area.size().y / 3));
    }
}

bool Labels::crossesLine(Area area) const {
    return std::ranges::any_of(lines_, [&](const std::array<vec2, 2>& line) {
        const vec2 normal{line[0].y - line[1].y, line[1].x - line[0].x};
        return area.overlaps({glm::min(line[0], line[1]), glm::max(line[0], line[1])}) &&
               std::abs(glm::dot(area.center() - line[0], normal)) < glm::dot(area.size() / 2.0F, glm::abs(normal));
    });
}

std::optional<vec2> Labels::place(vec2 size, vec2 anchor, vec2 away) {
    constexpr int kTurns = 16;
    constexpr int kRings = 20;
    constexpr int kRingsOffLines = 3;
    const vec2 half = size / 2.0F + 2.0F;
    for (const bool offLines : {true, false}) {
        for (int tries = 0; tries < kTurns * (offLines ? kRingsOffLines : kRings); ++tries) {
            const int ring = tries / kTurns;
            const int turn = (tries % kTurns + 1) / 2 * (tries % 2 == 0 ? 1 : -1);
            const double angle = std::atan2(away.y, away.x) + 2 * kPi * turn / kTurns;
            const vec2 along(std::cos(angle), std::sin(angle));
            const float toEdge = 1 / std::max(std::abs(along.x) / half.x, std::abs(along.y) / half.y);
            const Area area = Area::around(anchor + along * (toEdge + 0.4F * size.y * static_cast<float>(ring)), half);
            const auto overlaps = [&](const Area& other) { return area.overlaps(other); };
            if (!bounds_.holds(area.low) || !bounds_.holds(area.high) || std::ranges::any_of(taken_, overlaps))
                continue;
            if (offLines && crossesLine(area)) continue;
            keepClear(area);
            return area.center();
        }
    }
    return std::nullopt;
}

}  // namespace shadelab
