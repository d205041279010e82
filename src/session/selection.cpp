#include "session/selection.hpp"

#include <algorithm>
#include <utility>

namespace shadelab {
namespace {

std::optional<int> nearestIndex(int wish, std::size_t count) {
    return count == 0 ? std::nullopt : std::optional(std::clamp(wish, 0, static_cast<int>(count) - 1));
}

}  // namespace

void Selection::chooseObject(int index) {
    if (std::exchange(object_, index) != index) part_.reset();
}

std::optional<int> Selection::light(const Scene& scene) const {
    return nearestIndex(light_, scene.lights.size());
}

std::optional<int> Selection::object(const Scene& scene) const {
    return nearestIndex(object_, scene.objects.size());
}

std::optional<int> Selection::part(const LoadedView& view) const {
    const auto parts = std::ranges::count(view.world.instances, object(view.scene).value_or(-1), &Instance::object);
    return parts > 1 && part_ >= 0 && part_ < parts ? part_ : std::nullopt;
}

int Selection::view(const LoadedScene& loaded) const {
    return nearestIndex(view_, loaded.views.size()).value_or(0);
}

}  // namespace shadelab
