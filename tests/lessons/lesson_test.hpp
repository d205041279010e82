#pragma once

#include "lessons/lesson_file.hpp"
#include "scene/overrides.hpp"
#include "support/drawing.hpp"

#include <numeric>

namespace shadelab {

/// One view of a step, drawn alone. Values are out of 255.
struct Shot {
    Scene scene;
    Image image;

    dvec2 placeOf(const dvec3& point) const { return Viewpoint(scene.camera, image.size).pixelOf(point); }

    /// Of the pixel in line with a point of the world.
    dvec3 color(const dvec3& point) const {
        const ivec2 pixel(glm::floor(placeOf(point)));
        if (!Rect{{0, 0}, image.size}.contains(pixel)) throw std::out_of_range("the point is outside the picture");
        return image.at(pixel);
    }

    /// The greatest of its three channels.
    double value(const dvec3& point) const { return gap(color(point), dvec3(0)); }

    template <typename Test>
    int count(const Test& test) const {
        return static_cast<int>(std::ranges::count_if(image.pixels, [&](const Pixel& p) { return test(dvec3(p)); }));
    }

    /// How many pixels reach `level` in all three channels, as a white highlight does.
    int whiterThan(double level) const {
        return count([&](const dvec3& c) { return std::min({c.r, c.g, c.b}) >= level; });
    }

    /// How many different colours there are, the background's included.
    int colors() const {
        std::vector<int> packed;
        packed.reserve(image.pixels.size());
        for (const Pixel& p : image.pixels) packed.push_back(p.r << 16 | p.g << 8 | p.b);
        std::ranges::sort(packed);
        return static_cast<int>(std::unique(packed.begin(), packed.end()) - packed.begin());
    }

    /// The values at evenly spaced points of a line.
    std::vector<double> along(const dvec3& from, const dvec3& to, int points = 100) const {
        std::vector<double> values(points);
        for (int i = 0; i < points; ++i) values[i] = value(glm::mix(from, to, i / (points - 1.0)));
        return values;
    }
};

inline double spread(const std::vector<double>& values) {
    return std::ranges::max(values) - std::ranges::min(values);
}

inline double largestJump(const std::vector<double>& values) {
    double jump = 0;
    for (std::size_t i = 1; i < values.size(); ++i) jump = std::max(jump, std::abs(values[i] - values[i - 1]));
    return jump;
}

/// How many lie in the middle three fifths of their spread: the width of a soft edge.
inline int inBetween(const std::vector<double>& values) {
    const double middle = std::midpoint(std::ranges::min(values), std::ranges::max(values));
    const double reach = 0.3 * spread(values);
    return static_cast<int>(std::ranges::count_if(values, [&](double v) { return std::abs(v - middle) < reach; }));
}

/// The share of the picture in which two shots differ by more than `levels`.
inline double changed(const Shot& a, const Shot& b, double levels = 1) {
    return countDiffering(a.image, b.image, levels) / static_cast<double>(a.image.pixels.size());
}

/// Opens a step by its lesson's name and its title, and does to it what a teacher would.
class LessonTest : public Drawing {
protected:
    void open(const std::string& name, std::string_view title) {
        const Lesson lesson = findLesson(name);
        const auto found = std::ranges::find(lesson.steps, title, &Step::title);
        if (found == lesson.steps.end()) throw std::out_of_range(name + " has no step " + std::string(title));
        step = *found;
        scene = sceneOfStep(lesson, static_cast<int>(found - lesson.steps.begin()));
    }

    void set(std::string_view assignment) { applyOverride(scene, parseOverride(assignment, {})); }

    void reveal() {
        if (!step.question) throw std::logic_error(step.title + " has no question");
        applyOverrides(scene, step.question->reveal);
    }

    void animateTo(double fraction) {
        if (!step.animation) throw std::logic_error(step.title + " has no animation");
        applyOverride(scene, step.animation->at(fraction));
    }

    dvec3 probed() const {
        if (!step.probe) throw std::logic_error(step.title + " has no probe");
        return step.probe->point;
    }

    Shot shot(int view = 0, ivec2 size = {240, 180}) const {
        Scene shown = scene.views.empty() ? scene : sceneOfView(scene, scene.views.at(view));
        shown.backgroundGlow = 0;  // The claims are about surfaces.
        return {shown, draw(shown, size)};
    }

    Step step;
    Scene scene;
};

}  // namespace shadelab
