#pragma once

#include "figures/figure.hpp"
#include "lessons/lesson.hpp"

namespace shadelab {

enum class HandoutKind { Still, Live };

/// A lesson as a page that needs no other file, made a step at a time.
class Handout {
public:
    /// For a live one, throws an Error that says how to get the browser's script when that is not installed.
    Handout(Lesson lesson, HandoutKind kind);

    int stepCount() const { return static_cast<int>(lesson_.steps.size()); }
    void addStep(FigureRenderer& figures, int step);
    std::string page() const;

private:
    Lesson lesson_;
    std::string script_;  ///< Empty in a still one.
    std::string sections_;
    std::string unanswered_;  ///< The step's first picture, kept in case its second is Unfinished.
};

}  // namespace shadelab
