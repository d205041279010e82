#pragma once

#include "scene/edits.hpp"
#include "session/lab.hpp"

/// What a parameter's control shows and does, whichever front end draws it.
namespace shadelab {

/// In the scene or in one view's scene. An absent material key gives the value that holds in its place.
Value shownValue(const Lab& lab, const Address& address, const Scene& scene);
/// Whether it has any effect in the scene or in one of its views.
bool matters(const Lab& lab, const Address& address);
/// Says whose a control is, such as "light 2", where its name alone would not.
std::string ownerOf(const Scene& scene, const Address& address);

/// Also stops its animation.
void setValue(Lab& lab, const Address& address, const Value& value);
/// Replaces the views with one for each of a few values.
void compareValues(Lab& lab, const Address& address);
void animateValue(Lab& lab, const Address& address);

/// The groups of the panel of controls.
enum class Section { Shading, Material, Lights, Objects, Terms, Views, Fog, Camera, Channels, Output, Mistakes };

struct SectionHeading {
    Section section;
    std::string_view title;
    bool openAtFirst = false;
};

std::span<const SectionHeading> sections();
/// Those that matter now, for the selected light, object and material.
std::vector<Address> controlsIn(const Lab& lab, Section section);

/// In markup.
std::vector<std::string> lightNames(const Scene& scene);
std::vector<std::string> objectNames(const Scene& scene);

/// Both select the item that they leave.
void addItem(Lab& lab, ItemList list, NewItem kind);
void removeItem(Lab& lab, ItemList list);

/// The index in materialPresets() of the one that the selected material is.
std::optional<int> presetInUse(const Lab& lab);
/// The texture stays.
void usePreset(Lab& lab, int preset);

}  // namespace shadelab
