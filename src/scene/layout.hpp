#pragma once

#include "scene/scene.hpp"

namespace shadelab {

/// One view, ready to draw.
struct Cell {
    Scene scene;
    std::string label;
    Rect frame;    ///< Where its whole picture lies.
    Rect visible;  ///< The part that shows; less than the frame in a wipe.
    int view = 0;  ///< Its place in Scene::views.

    bool operator==(const Cell&) const = default;
};

/// The layout that the scene gets: a wipe or a difference needs two views.
Layout layoutInForce(const Scene& scene);

/// The views that a picture of this size shows. A wipe and a difference have two, each as large as the picture.
std::vector<Cell> layOut(const Scene& scene, ivec2 pictureSize);

bool showsSlowMotion(const Scene& scene);

/// In markup: the label, or else its number.
std::string nameOfView(const std::string& label, int view);

}  // namespace shadelab
