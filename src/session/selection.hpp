#pragma once

#include "world/loaded_scene.hpp"

namespace shadelab {

/// What the user has chosen. A choice is only a wish: it is read by naming the scene that it is to index, and comes out
/// as the nearest thing that scene has. So no edit, undo or change of step can leave it stale.
class Selection {
public:
    void chooseLight(int index) { light_ = index; }
    void chooseObject(int index);
    /// One of the object's materials, or all of them.
    void choosePart(std::optional<int> index) { part_ = index; }
    void chooseView(int index) { view_ = index; }
    /// Under Gouraud shading, the one whose lighting is spelt out.
    void chooseVertex(std::optional<int> index) { vertex_ = index; }

    /// Empty when there are none.
    std::optional<int> light(const Scene& scene) const;
    std::optional<int> object(const Scene& scene) const;
    /// Empty also for an object of one part.
    std::optional<int> part(const LoadedView& view) const;
    /// The one that the equation and the inspector describe; at first the last.
    int view(const LoadedScene& loaded) const;
    /// ProbedPoint passes over one that it lacks.
    std::optional<int> vertex() const { return vertex_; }

private:
    int light_ = 0;
    int object_ = 0;
    int view_ = std::numeric_limits<int>::max();
    std::optional<int> part_, vertex_;
};

}  // namespace shadelab
