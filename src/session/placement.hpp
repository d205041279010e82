#pragma once

#include "scene/edits.hpp"
#include "session/lab.hpp"

/// New things, put where they make sense in the scene as it is. Each ends up selected, and ready to be arranged.
namespace shadelab {

struct NewItem {
    std::string label;
    std::function<void(Lab&)> add;
};

std::span<const NewItem> newItems(ItemList list);
void duplicateSelected(Lab& lab, ItemList list);
/// Sized to suit the others, and standing beside them. Its file must have been loaded.
void addObject(Lab& lab, Object object);

/// Suits to the scene what a change from `before` has just brought in: fog that was never set up, a first sky, GGX, a
/// light that has become a spot or an area and misses, and a new shape that no longer stands where the old one stood.
void fitWhatChanged(Lab& lab, const Scene& before);

/// Of all but the floors, if there is anything else.
Bounds subjectBounds(const Scene& scene, const World& world);

}  // namespace shadelab
