#pragma once

#include "controls/widget.hpp"
#include "session/lab.hpp"

namespace shadelab::controls {

/// A field that writes straight into `words`.
TextField fieldFor(std::string name, const char* hint, std::string& words, int rows = 1);

/// The part of a step's dialog that sets its question, or its code to write.
class QuestionEditor {
public:
    /// `step` has the probe, and the exercise, that the lab shows.
    QuestionEditor(Lab& lab, const Step& step);

    /// `searchMenu` offers the scene's numbers, and calls its argument with the one that is chosen.
    using SearchMenu = std::function<Widget(const std::function<void(const Address&)>&)>;
    Widgets describe(const Step& step, const SearchMenu& searchMenu);
    std::vector<std::string> preview() const;
    /// Gives the step what has been set, and the scene the views that go with it. Throws an Error if it is not whole.
    void apply(Step& step, Scene& scene) const;

    /// All that would be lost.
    std::string typed() const;

private:
    enum class Kind { Prediction, Number, Choices, Place, Match, Code };

    Widgets describeNumber(const Step& step);
    Widgets describeChoices();
    Widgets describePlace(const Step& step);
    Widgets describeCode();
    Widgets describeDrawn(const SearchMenu& searchMenu);
    void applyPlace(Step& step, Question& question) const;
    void applyMatch(const Step& step, Scene& scene) const;
    void applyCode(Scene& scene) const;

    Lab& lab_;
    Kind kind_ = Kind::Prediction;
    Question question_;
    double points_;
    NumberKey number_{.value = 0};
    ChoiceKey choices_{{{.right = true}, {}, {}}};
    PlaceKey place_;
    MatchKey match_;
    bool comparesAlready_;  ///< The scene has the views of a match, or of an exercise.
    bool keepsViews_;
    int reference_ = 1;
    std::string starter_, solution_;
};

}  // namespace shadelab::controls
