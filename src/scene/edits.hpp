#pragma once

#include "scene/parameter.hpp"

#include <span>
#include <string_view>

/// The changes to a scene that take more than setting one value.
namespace shadelab {

enum class ItemList { Lights, Objects };

/// Also renumbers the views' overrides, and drops those of the removed item.
void removeItem(Scene& scene, ItemList list, int index);

/// Sets a value in the view with that index, if the view overrides it, or else in the scene.
void setForView(Scene& scene, int view, const Address& address, const Value& value);

/// Turns the camera about its target, by angles in degrees, stopping short of the poles.
void orbit(Camera& camera, dvec2 degrees);
/// Slides the camera so that the picture follows a drag of that many pixels.
void pan(Camera& camera, dvec2 pixels, dvec2 pictureSize);
/// A factor under 1 moves closer.
void zoom(Camera& camera, double factor);
/// Keeps the direction of view, and moves until the box fills a picture of any shape.
void frame(Camera& camera, const Bounds& bounds);

/// Printers and CAD have Z up.
UpAxis usualUpAxisOf(const std::string& file);

/// Makes a model file the subject, centred, fitted and framed, in place of the first object. Lights and views stay.
void showModel(Scene& scene, const std::string& file);

/// Lowers a camera that would see only the sky's ground, unless a floor hides that.
void showHorizon(Scene& scene);
/// Also sets the output up for light that is linear and may be very bright, and brings a first sky's horizon into view.
void showEnvironment(Scene& scene, const std::string& image);

}  // namespace shadelab
